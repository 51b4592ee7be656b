package org.launchgate.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads examples and tables out of {@code docs/}, so that tests run what the reader sees. */
public final class Manual {
    private Manual() {}

    /** From a heading to the next. */
    public static String section(String page, String heading) throws IOException {
        Matcher section = Pattern.compile("(?ms)^##+ " + Pattern.quote(heading) + "\n(.*?)(?=^##+ |\\z)")
                .matcher(Files.readString(Path.of("docs", page)));
        assertThat(section.find()).as("%s has the heading %s", page, heading).isTrue();
        return section.group(1);
    }

    /** The section's first YAML block. */
    public static String yaml(String page, String heading) throws IOException {
        Matcher block = Pattern.compile("(?s)```yaml\n(.*?)```").matcher(section(page, heading));
        assertThat(block.find()).as("%s has YAML", heading).isTrue();
        return block.group(1);
    }
}
