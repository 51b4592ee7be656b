package org.launchgate.tmch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.stream.Collectors;

/** Undoes what editors do to PEM and PGP armour, which their readers trip over. Binary forms pass unchanged. */
final class Armour {
    private Armour() {}

    static InputStream clean(InputStream in) throws IOException {
        byte[] content = in.readAllBytes();
        StringWriter decoded = new StringWriter();
        Text.reader(new ByteArrayInputStream(content)).transferTo(decoded);
        String text = decoded.toString();
        if (!text.contains("-----BEGIN ")) {
            return new ByteArrayInputStream(content);
        }
        return new ByteArrayInputStream(text.lines()
                .map(String::strip)
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8));
    }
}
