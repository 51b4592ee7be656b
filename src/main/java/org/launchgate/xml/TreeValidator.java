package org.launchgate.xml;

import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.xml.sax.SAXException;

/** Holds trees against a schema, and leaves them as they were written. Thread-safe. */
public final class TreeValidator {
    /** The validator quotes the whole value before it says what is wrong with it. */
    private static final Pattern LONG_VALUE = Pattern.compile("(?<=[Vv]alue ')([^']{60})[^']++");

    private final Renewed<ValidatorHandler> validators;

    public TreeValidator(Schema schema) {
        validators = new Renewed<>(() -> {
            ValidatorHandler validator = schema.newValidatorHandler();
            try {
                validator.setFeature("http://apache.org/xml/features/validation/schema/augment-psvi", false);
                validator.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            } catch (SAXException e) {
                throw new IllegalStateException("the JDK's validator lacks a feature", e);
            }
            return validator;
        });
    }

    /**
     * @param bytes the size of the text that the tree came from
     * @throws XmlException with the first breach of the schema
     */
    public Element require(Element root, int bytes) {
        return validators.use(bytes, validator -> {
            try {
                Events.play(root, validator);
            } catch (SAXException e) {
                throw new XmlException(
                        LONG_VALUE.matcher(String.valueOf(e.getMessage())).replaceAll("$1..."), e);
            }
            return root;
        });
    }
}
