package org.launchgate.launch;

import static org.launchgate.epp.Epp.SEC_DNS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.launchgate.epp.Refusal;
import org.launchgate.xml.Element;
import org.launchgate.xml.XmlReader;
import org.launchgate.xml.XmlWriter;

/** The other extensions of an application's create, kept for the registry. */
final class StoredExtensions {
    private StoredExtensions() {}

    static List<Element> read(List<String> stored) {
        return stored.stream().map(XmlReader::read).toList();
    }

    /** Folds an update's DNSSEC change into the stored create. Any other would be lost, so it is refused. */
    static List<String> update(List<String> stored, List<Element> changes) {
        List<Element> extensions = new ArrayList<>(read(stored));
        for (Element change : changes) {
            if (!change.is(SEC_DNS, "update")) {
                throw Refusal.BAD_CHANGE.because(
                        change.uri() + " can be sent only with the create, or after allocation");
            }
            Element before = extensions.stream()
                    .filter(extension -> extension.is(SEC_DNS, "create"))
                    .findFirst()
                    .orElse(SEC_DNS.element("create"));
            extensions.remove(before);
            dnssec(before, change).ifPresent(extensions::add);
        }
        return extensions.stream().map(XmlWriter::fragment).toList();
    }

    private static Optional<Element> dnssec(Element create, Element update) {
        Map<String, Element> records = new LinkedHashMap<>();
        records(create).forEach(record -> records.put(identity(record), record));
        update.child("rem").ifPresent(remove -> {
            if (Set.of("1", "true").contains(String.valueOf(remove.token("all")))) {
                records.clear();
            }
            records(remove).forEach(record -> records.remove(identity(record)));
        });
        update.child("add").ifPresent(add -> records(add).forEach(record -> records.put(identity(record), record)));
        if (records.values().stream().map(Element::name).distinct().count() > 1) {
            throw Refusal.BAD_CHANGE.because("dsData and keyData cannot be mixed");
        }
        Optional<Element> lifetime = Stream.of(update.child("chg"), update.child("add"), Optional.of(create))
                .flatMap(parent -> parent.flatMap(found -> found.child("maxSigLife")).stream())
                .findFirst();
        return records.isEmpty()
                ? Optional.empty()
                : Optional.of(SEC_DNS.element(
                        "create",
                        Stream.concat(lifetime.stream(), records.values().stream())
                                .toList()));
    }

    private static List<Element> records(Element parent) {
        return parent.children().stream()
                .filter(child -> child.name().endsWith("Data"))
                .toList();
    }

    /** RFC 5910 matches a record by its four fields. */
    private static String identity(Element record) {
        return record.children().stream()
                .limit(4)
                .map(field -> field.name().equals("digest")
                        ? field.token().toUpperCase(Locale.ROOT)
                        : field.token().replace(" ", ""))
                .collect(Collectors.joining(" ", record.name(), ""));
    }
}
