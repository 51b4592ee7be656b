package org.launchgate.testing;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.RgpXml;

/** Frames that the builders would not make. */
public final class RawFrames {
    public static final String DOMAIN = "xmlns:domain='urn:ietf:params:xml:ns:domain-1.0'";

    private RawFrames() {}

    public static String epp(String content) {
        return "<epp xmlns='urn:ietf:params:xml:ns:epp-1.0'>" + content + "</epp>";
    }

    /** A hello may hold anything. */
    public static String hello(String content) {
        return epp("<hello>" + content + "</hello>");
    }

    public static String command(String content) {
        return epp("<command>" + content + "<clTRID>raw-1</clTRID></command>");
    }

    /** A restore report with that markup as its {@code preData}. */
    public static String report(String name, String markup) {
        return Commands.update(
                name,
                RgpXml.restoreReport(Rig.START, Rig.START, "A slip")
                        .replace("The registration before the delete", markup));
    }

    public static String repeat(int count, IntFunction<String> each) {
        return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining());
    }
}
