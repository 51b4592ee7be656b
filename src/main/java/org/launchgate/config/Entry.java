package org.launchgate.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * One place in the configuration file, whether or not the file fills it. It knows enough to blame itself.
 *
 * @param key dotted, as the operator would look for it: {@code zones.example.phases[0].id}
 * @param shape the same place in {@link Keys}: {@code zones.<zone>.phases[].id}
 * @param line that of the key, or of its nearest parent if it is absent
 */
record Entry(
        Origin origin,
        String key,
        String shape,
        int line,
        @Nullable Node node) {
    private static final Set<String> NULLS = Set.of("null", "Null", "NULL", "~");

    static Entry root(Origin origin) {
        Node node = Yaml.parse(origin.file());
        Entry root = new Entry(origin, "", "", lineOf(node), node);
        root.rejectUnknownKeys();
        return root;
    }

    boolean present() {
        return node != null
                && !(node instanceof ScalarNode scalar && scalar.isPlain() && NULLS.contains(scalar.getValue()));
    }

    boolean isWord(String word) {
        return node instanceof ScalarNode && present() && !isBlank() && word().equalsIgnoreCase(word);
    }

    boolean isScalar() {
        return node instanceof ScalarNode;
    }

    Entry get(String name) {
        Entry child = fields().get(name);
        return child != null ? child : new Entry(origin, join(key, name), join(shape, name), line, null);
    }

    <T> T or(Function<Entry, T> read, T fallback) {
        return present() ? read.apply(this) : fallback;
    }

    <T> @Nullable T ifPresent(Function<Entry, T> read) {
        return present() ? read.apply(this) : null;
    }

    /** In the file's order. */
    Map<String, Entry> fields() {
        if (!present() || isBlank()) {
            return Map.of();
        }
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected keys with values");
        }
        List<String> steps = Keys.after(shape);
        Map<String, Entry> fields = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            if (!(tuple.getKeyNode() instanceof ScalarNode keyNode)) {
                throw error("a key must be plain text");
            }
            String name = keyNode.getValue();
            String step = isOperatorsWord(steps) ? steps.get(0) : name;
            Entry field = new Entry(origin, join(key, name), join(shape, step), lineOf(keyNode), tuple.getValueNode());
            Entry earlier = fields.put(name, field);
            if (earlier != null) {
                throw field.error("the key is already on line " + earlier.line);
            }
        }
        return fields;
    }

    /** A key with nothing after it is no empty list: a stray "marks:" must not open a sunrise to everyone. */
    List<Entry> items() {
        if (!present()) {
            return List.of();
        }
        if (!(node instanceof SequenceNode sequence)) {
            throw error("expected a list, such as [a, b], or [] for none");
        }
        List<Entry> items = new ArrayList<>();
        for (Node item : sequence.getValue()) {
            items.add(new Entry(origin, key + "[" + items.size() + "]", shape + "[]", lineOf(item), item));
        }
        return items;
    }

    /** Exactly as written, with placeholders filled in; never blank. */
    String text() {
        if (!present()) {
            throw error("is required");
        }
        if (!(node instanceof ScalarNode scalar)) {
            throw error("expected a single value");
        }
        if (!scalar.getTag().getValue().startsWith(Tag.PREFIX)) {
            throw error("put a value that begins with ! in quotes");
        }
        String text = blame(() -> origin.expand(scalar.getValue()));
        if (text.isBlank()) {
            throw error("is empty; give it a value, in quotes if it begins with # or &");
        }
        return text;
    }

    String word() {
        return text().strip();
    }

    Secret secret() {
        return new Secret(text());
    }

    Path path() {
        String path = word();
        return blame(() -> origin.resolve(path));
    }

    Path file() {
        Path path = path();
        if (!Files.isRegularFile(path)) {
            throw error(path + (Files.exists(path) ? ": not a file" : ": no such file"));
        }
        return path;
    }

    /** Puts this place before the message of a fault found elsewhere, such as in a file that the value names. */
    <T> T blame(Supplier<T> work) {
        try {
            return work.get();
        } catch (ConfigException e) {
            throw new ConfigException(where() + e.getMessage(), e);
        }
    }

    ConfigException error(String cause) {
        return new ConfigException(where() + cause);
    }

    /** Shows the value as the file has it, so never what a placeholder brought. Not for secrets. */
    ConfigException expected(String what) {
        return error(
                "expected " + what + (node instanceof ScalarNode scalar ? ", not '" + scalar.getValue() + "'" : ""));
    }

    /** Runs before anything is read, so that a misspelt key is not reported as a missing one. */
    private void rejectUnknownKeys() {
        if (node instanceof SequenceNode && !Keys.after(shape + "[]").isEmpty()) {
            items().forEach(Entry::rejectUnknownKeys);
        }
        List<String> known = Keys.after(shape);
        if (node instanceof MappingNode && !known.isEmpty()) {
            fields().forEach((name, field) -> {
                if (!isOperatorsWord(known) && !known.contains(name)) {
                    throw unknown(name, field, known);
                }
                field.rejectUnknownKeys();
            });
        }
    }

    private ConfigException unknown(String name, Entry field, List<String> known) {
        if (field.isBlank() && node instanceof MappingNode mapping && mapping.getFlowStyle() == FlowStyle.FLOW) {
            // {password:abc} and {password: a,bc} both make a key out of a secret.
            return new Entry(origin, key, shape, field.line, node)
                    .error("a word has no value; put a space after each colon, and a value with a comma in quotes");
        }
        return field.error("unknown key; the nearest known one is '" + Keys.nearest(name, known) + "'");
    }

    private boolean isBlank() {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }

    private String where() {
        return origin.file() + ":" + line + ": " + (key.isEmpty() ? "" : key + ": ");
    }

    private static boolean isOperatorsWord(List<String> steps) {
        return steps.size() == 1 && steps.get(0).startsWith("<");
    }

    private static String join(String parent, String name) {
        return parent.isEmpty() ? name : parent + "." + name;
    }

    private static int lineOf(Node node) {
        return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    }
}
