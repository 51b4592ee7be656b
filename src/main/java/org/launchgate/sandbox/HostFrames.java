package org.launchgate.sandbox;

import java.util.List;
import org.launchgate.client.XmlTag;

/** Host commands (RFC 5732). */
public final class HostFrames {
    private HostFrames() {}

    public static String check(String... names) {
        return Commands.on("check", Commands.element("host", "check").leaves("name", List.of(names)));
    }

    public static String info(String name) {
        return Commands.on("info", host("info", name));
    }

    public static String create(String name, String... addresses) {
        XmlTag create = host("create", name);
        for (String address : addresses) {
            create.child("addr")
                    .attribute("ip", address.contains(":") ? "v6" : "v4")
                    .text(address);
        }
        return Commands.on("create", create);
    }

    public static String rename(String name, String newName) {
        XmlTag update = host("update", name);
        update.child("chg").leaf("name", newName);
        return Commands.on("update", update);
    }

    public static String delete(String name) {
        return Commands.on("delete", host("delete", name));
    }

    private static XmlTag host(String verb, String name) {
        return Commands.element("host", verb).leaf("name", name);
    }
}
