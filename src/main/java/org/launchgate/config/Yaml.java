package org.launchgate.config;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Parses YAML or JSON into a tree of plain text, so that only the key decides whether a value is a number or a date. */
final class Yaml {
    private static final Pattern STRING_OR_TAB = Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"|\t");
    private static final Pattern BEFORE_QUOTED_INPUT =
            Pattern.compile("found (?:undefined alias|undefined tag handle|unknown escape character|character)"
                    + "|unexpected character|expected (?:.*?(?=,? but )|escape sequence)");

    private Yaml() {}

    static Node parse(Path file) {
        String text = withoutJsonTabs(TextFile.read(file));
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new FailsafeSchema())
                .setMaxAliasesForCollections(10_000)
                .build();
        // The parser's exceptions quote the line, which may hold a password, so none is kept as a cause.
        try {
            return new Compose(settings)
                    .composeString(text)
                    .orElseThrow(() -> new ConfigException(file + ":1: the file is empty"));
        } catch (MarkedYamlEngineException e) {
            throw new ConfigException(file + describe(e, text));
        } catch (ReaderException e) {
            long line = TextFile.lineAtEnd(text.substring(0, Math.max(0, text.indexOf(e.getCodePoint()))));
            throw new ConfigException(file + ":" + line + ": not valid YAML: it holds a control character");
        } catch (YamlEngineException e) {
            throw new ConfigException(file + ": not valid YAML: " + e.getMessage());
        }
    }

    /** JSON may be laid out with tabs, which is the one way in which it is not YAML. */
    private static String withoutJsonTabs(String text) {
        if (!text.stripLeading().startsWith("{")) {
            return text;
        }
        return STRING_OR_TAB.matcher(text).replaceAll(match -> match.group().equals("\t") ? " " : "$0");
    }

    private static String describe(MarkedYamlEngineException e, String text) {
        int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
        Matcher safePart = BEFORE_QUOTED_INPUT.matcher(e.getProblem());
        String problem = safePart.lookingAt() ? safePart.group() : e.getProblem();
        String start = e.getContextMark()
                .filter(mark -> mark.getLine() + 1 != line)
                .map(mark -> ", in the part that begins on line " + (mark.getLine() + 1))
                .orElse("");
        return ":" + line + ": not valid YAML: " + problem.replace("found character", "a character is out of place")
                + start + "; " + advice(text, line);
    }

    private static String advice(String text, int number) {
        String line = text.lines().skip(number - 1L).findFirst().orElse("");
        int hardSpace = text.indexOf('\u00A0');
        if (hardSpace >= 0) {
            return "line " + TextFile.lineAtEnd(text.substring(0, hardSpace)) + " has a no-break space";
        }
        if (text.lines().anyMatch(other -> other.stripLeading().startsWith("//"))) {
            return "a comment begins with #, not //";
        }
        if (line.contains("\t")) {
            return "use spaces, not tabs";
        }
        return line.contains("${")
                ? "put a value with ${...} in quotes"
                : "check the indentation, and put a value with punctuation in single quotes";
    }
}
