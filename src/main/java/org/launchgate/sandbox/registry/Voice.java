package org.launchgate.sandbox.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.launchgate.client.XPathPrefixes;
import org.launchgate.client.XmlTag;

/** How this registry speaks: its namespaces, its greeting and its envelope, with whatever quirks it has. */
final class Voice {
    static final String EPP = XPathPrefixes.STANDARD.getNamespaceURI("epp");
    static final String SEC_DNS = XPathPrefixes.STANDARD.getNamespaceURI("secDNS");
    static final String RGP = "urn:ietf:params:xml:ns:rgp-1.0";
    private static final List<String> OBJECTS = List.of("domain", "host", "contact");

    private final AtomicLong transactions = new AtomicLong();
    private volatile Set<Quirk> quirks = Set.of();

    void setQuirks(Quirk... all) {
        quirks = Set.copyOf(List.of(all));
    }

    boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    List<String> objectUris() {
        return OBJECTS.stream().map(this::namespace).toList();
    }

    List<String> extensionUris() {
        return has(Quirk.OWN_RGP) ? List.of(SEC_DNS, RGP) : List.of(SEC_DNS);
    }

    /** Empty for a namespace that is not served. */
    String objectIn(String namespace) {
        return OBJECTS.stream()
                .filter(object -> namespace(object).equals(namespace))
                .findFirst()
                .orElse("");
    }

    XmlTag element(String prefix, String localName) {
        return XmlTag.root(has(Quirk.DEFAULT_NAMESPACES) ? "" : prefix, namespace(prefix), localName);
    }

    String name(String name) {
        return has(Quirk.UPPER_CASE_NAMES) ? name.toUpperCase(Locale.ROOT) : name;
    }

    List<String> names(List<String> names) {
        return names.stream().map(this::name).toList();
    }

    /** {@code obstacle}: why a name or id cannot be had, if it cannot. */
    Result checked(String object, ParsedElement check, Function<String, Optional<String>> obstacle) {
        String key = object.equals("contact") ? "id" : "name";
        check.allowOnly(key);
        Rejection.unless(!check.children().isEmpty(), 2001, "Nothing to check");
        XmlTag data = element(object, "chkData");
        for (String asked : check.texts(key)) {
            Optional<String> reason = obstacle.apply(asked);
            XmlTag entry = data.child("cd");
            entry.child(key).attribute("avail", reason.isEmpty() ? 1 : 0).text(key.equals("id") ? asked : name(asked));
            entry.leaf("reason", reason.orElse(null));
        }
        return Result.done(data);
    }

    byte[] greeting(Instant now) {
        XmlTag greeting =
                new XmlTag("greeting").leaf("svID", "Sandbox legacy registry").leaf("svDate", now);
        XmlTag menu = greeting.child("svcMenu").leaf("version", "1.0").leaf("lang", "en");
        menu.leaves("objURI", objectUris()).child("svcExtension").leaves("extURI", extensionUris());
        XmlTag policy = greeting.child("dcp");
        policy.child("access").child("all");
        XmlTag statement = policy.child("statement");
        statement.child("purpose").child("prov");
        statement.child("recipient").child("ours");
        statement.child("retention").child("none");
        return envelope(greeting);
    }

    byte[] response(Result result, @Nullable String clientTransaction) {
        var response = new XmlTag("response");
        response.child("result").attribute("code", result.code()).leaf("msg", result.message());
        response.markup(result.queue());
        if (!result.data().isEmpty()) {
            response.child("resData").markup(result.data());
        }
        if (!result.extension().isEmpty()) {
            response.child("extension").markup(result.extension());
        }
        response.child("trID")
                .leaf("clTRID", clientTransaction)
                .leaf("svTRID", "LEGACY-" + transactions.incrementAndGet());
        return envelope(response);
    }

    private String namespace(String prefix) {
        if (prefix.equals("domain") && has(Quirk.OWN_DOMAIN_NAMESPACE)) {
            return LegacyRegistry.OWN_DOMAIN_NAMESPACE;
        }
        return prefix.equals("rgp") ? RGP : XPathPrefixes.STANDARD.getNamespaceURI(prefix);
    }

    private static byte[] envelope(XmlTag body) {
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>"
                        + XmlTag.root("", EPP, "epp").markup(body.toString()))
                .getBytes(UTF_8);
    }
}
