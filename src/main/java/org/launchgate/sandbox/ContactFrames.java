package org.launchgate.sandbox;

import java.util.List;
import org.launchgate.client.XmlTag;
import org.launchgate.sandbox.registry.SampleData;

/** Contact commands (RFC 5733). */
public final class ContactFrames {
    private ContactFrames() {}

    public static String check(String... ids) {
        return Commands.on("check", Commands.element("contact", "check").leaves("id", List.of(ids)));
    }

    public static String info(String id) {
        return Commands.on("info", contact("info", id));
    }

    public static String create(String id) {
        XmlTag create = contact("create", id);
        XmlTag postal = create.child("postalInfo").attribute("type", "int").leaf("name", "Example Holder");
        postal.child("addr").leaf("city", "Utrecht").leaf("cc", "NL");
        create.leaf("email", "holder@example.com");
        return Commands.on("create", Commands.withPassword(create, SampleData.AUTH_INFO));
    }

    public static String changeEmail(String id, String email) {
        XmlTag update = contact("update", id);
        update.child("chg").leaf("email", email);
        return Commands.on("update", update);
    }

    public static String delete(String id) {
        return Commands.on("delete", contact("delete", id));
    }

    private static XmlTag contact(String verb, String id) {
        return Commands.element("contact", verb).leaf("id", id);
    }
}
