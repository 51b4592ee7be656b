package org.launchgate.sandbox.registry;

/** A habit seen in real registries. */
public enum Quirk {
    /** Domain and host names are answered in upper case. */
    UPPER_CASE_NAMES,
    /** Object data comes in a default namespace, with no prefix. */
    DEFAULT_NAMESPACES,
    /** A domain without name servers shows an empty {@code ns}, which the schema forbids. */
    EMPTY_NS,
    /** Info on another registrar's domain gets 2201, unless it brings the authInfo. */
    PRIVATE_INFO,
    /**
     * The greeting offers RGP, and info shows {@code addPeriod} for a domain's first five days, declared or not. A
     * delete is still final, so a restore gets 2304.
     */
    OWN_RGP,
    /** A TCP connection gets a line of text in place of a greeting, and is closed. */
    PLAIN_TEXT_GREETING,
    /** Domains are in {@link LegacyRegistry#OWN_DOMAIN_NAMESPACE}; the standard one gets 2307. */
    OWN_DOMAIN_NAMESPACE,
    /** Unknown extensions are ignored, at login and in commands. */
    IGNORES_UNKNOWN_EXTENSIONS,
    /** A domain is dropped at its expiry, not renewed. */
    DROPS_EXPIRED
}
