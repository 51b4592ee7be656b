package org.launchgate.xml;

/** XML that is malformed, or lacks what its reader needs. */
public final class XmlException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public XmlException(String message) {
        super(message);
    }

    public XmlException(String message, Throwable cause) {
        super(message, cause);
    }
}
