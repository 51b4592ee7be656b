package org.launchgate.bench;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A registry's answers from a glance at the bytes. Every contact and host exists; a domain exists if its name starts
 * with {@link #RECENT} (made an hour ago) or {@link #OLD} (out of every grace period). Only holds are remembered.
 */
final class CannedAnswers {
    static final String REGISTRAR = "alpha";
    static final String RECENT = "recent-";
    static final String OLD = "old-";

    private static final String EPP =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?><epp xmlns=\"urn:ietf:params:xml:ns:epp-1.0\">";
    private static final String CONTACT = data("contact", "infData", """
            <contact:id>holder1</contact:id><contact:roid>C1-CANNED</contact:roid><contact:status s="ok"/>\
            <contact:postalInfo type="int"><contact:name>Example Holder</contact:name><contact:addr>\
            <contact:city>Utrecht</contact:city><contact:cc>NL</contact:cc></contact:addr></contact:postalInfo>\
            <contact:email>holder@example.com</contact:email><contact:clID>alpha</contact:clID>\
            <contact:crID>alpha</contact:crID><contact:crDate>2020-01-01T00:00:00Z</contact:crDate>""");

    private final Instant started = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    private final String recentDates = dates(started.minus(Duration.ofHours(1)));
    private final String oldDates = dates(started.minus(Duration.ofDays(200)));
    private final Set<String> held = new HashSet<>();
    private long transactions;

    String greeting() {
        return EPP + """
                <greeting><svID>Canned registry</svID><svDate>%s</svDate><svcMenu><version>1.0</version><lang>en</lang>\
                <objURI>urn:ietf:params:xml:ns:domain-1.0</objURI><objURI>urn:ietf:params:xml:ns:host-1.0</objURI>\
                <objURI>urn:ietf:params:xml:ns:contact-1.0</objURI></svcMenu><dcp><access><all/></access><statement>\
                <purpose><prov/></purpose><recipient><ours/></recipient><retention><none/></retention></statement></dcp>\
                </greeting></epp>""".formatted(started);
    }

    String answer(String frame) {
        int command = frame.indexOf("command>");
        if (command < 0) {
            return greeting();
        }
        return switch (verb(frame, frame.indexOf('<', command))) {
            case "login" -> response(1000, "", frame);
            case "logout" -> response(1500, "", frame);
            case "poll" -> response(1300, "", frame);
            case "check" -> response(1000, checked(frame), frame);
            case "info" -> frame.contains("contact-1.0") ? response(1000, CONTACT, frame) : domainInfo(frame);
            case "create" ->
                response(
                        1000,
                        data("domain", "creData", "<domain:name>" + name(frame) + "</domain:name>" + recentDates),
                        frame);
            case "update" -> hold(frame);
            default -> response(2101, "", frame);
        };
    }

    private static String verb(String frame, int tag) {
        int end = tag + 1;
        while (frame.charAt(end) != '>' && frame.charAt(end) != ' ' && frame.charAt(end) != '/') {
            end++;
        }
        String qualified = frame.substring(tag + 1, end);
        return qualified.substring(qualified.indexOf(':') + 1);
    }

    private static String checked(String frame) {
        String object = frame.contains("domain-1.0") ? "domain" : frame.contains("host-1.0") ? "host" : "contact";
        String key = object.equals("contact") ? "id" : "name";
        var entries = new StringBuilder();
        for (String asked : Wire.values(frame, key)) {
            int available = object.equals("domain") && !exists(asked) ? 1 : 0;
            entries.append("<" + object + ":cd><" + object + ":" + key + " avail=\"" + available + "\">" + asked + "</"
                    + object + ":" + key + "></" + object + ":cd>");
        }
        return data(object, "chkData", entries.toString());
    }

    private String domainInfo(String frame) {
        String name = name(frame);
        if (!exists(name)) {
            return response(2303, "", frame);
        }
        String info = "<domain:name>" + name + "</domain:name><domain:roid>"
                + name.substring(0, name.indexOf('.')).replace('-', '_') + "-CANNED</domain:roid><domain:status s=\""
                + (held.contains(name) ? "clientHold" : "ok") + "\"/><domain:registrant>holder1</domain:registrant>"
                + "<domain:ns><domain:hostObj>ns1.dns.test</domain:hostObj></domain:ns><domain:clID>" + REGISTRAR
                + "</domain:clID>" + (name.startsWith(RECENT) ? recentDates : oldDates);
        return response(1000, data("domain", "infData", info), frame);
    }

    private String hold(String frame) {
        if (!frame.contains("clientHold") || frame.contains("rem>")) {
            return response(2102, "", frame);
        }
        held.add(name(frame));
        return response(1000, "", frame);
    }

    private String response(int code, String data, String frame) {
        List<String> client = Wire.values(frame, "clTRID");
        transactions++;
        return EPP + "<response><result code=\"" + code + "\"><msg>Canned answer</msg></result>" + data + "<trID>"
                + (client.isEmpty() ? "" : "<clTRID>" + client.get(0) + "</clTRID>") + "<svTRID>CANNED-" + transactions
                + "</svTRID></trID></response></epp>";
    }

    private static boolean exists(String name) {
        return name.startsWith(RECENT) || name.startsWith(OLD);
    }

    private static String name(String frame) {
        return Wire.values(frame, "name").get(0);
    }

    private static String dates(Instant created) {
        return "<domain:crDate>" + created + "</domain:crDate><domain:exDate>"
                + created.atOffset(ZoneOffset.UTC).plusYears(1).toInstant() + "</domain:exDate>";
    }

    private static String data(String object, String element, String content) {
        return "<resData><" + object + ":" + element + " xmlns:" + object + "=\"urn:ietf:params:xml:ns:" + object
                + "-1.0\">" + content + "</" + object + ":" + element + "></resData>";
    }
}
