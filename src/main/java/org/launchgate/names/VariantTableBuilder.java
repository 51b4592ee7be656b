package org.launchgate.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects a table's parts, and refuses a whole that index labels could not represent exactly. */
final class VariantTableBuilder {
    private final Path file;
    private final BitSet repertoire = new BitSet();
    private final Map<Integer, Map<Integer, VariantMapping>> mappings = new LinkedHashMap<>();
    private final List<VariantAction> actions = new ArrayList<>();

    VariantTableBuilder(Path file) {
        this.file = file;
    }

    void addRange(int first, int last, int line) {
        if (first > last) {
            throw new VariantTableException(file, line, "the range's first-cp is after its last-cp");
        }
        int taken = repertoire.nextSetBit(first);
        if (taken >= 0 && taken <= last) {
            throw new VariantTableException(file, line, LabelProblems.notation(taken) + " is defined twice");
        }
        repertoire.set(first, last + 1);
    }

    void add(VariantMapping mapping) {
        Map<Integer, VariantMapping> targets = mappings.computeIfAbsent(mapping.source(), key -> new LinkedHashMap<>());
        if (targets.putIfAbsent(mapping.target(), mapping) != null) {
            throw fault(mapping, arrow(mapping.source(), mapping.target()) + " is defined twice");
        }
    }

    void add(VariantAction action) {
        actions.add(action);
    }

    VariantTable build(int lastLine) {
        if (repertoire.isEmpty()) {
            throw new VariantTableException(file, lastLine, "the table has no <data> with a <char> or <range>");
        }
        Set<String> knownTypes = new HashSet<>(VariantAction.STANDARD_TYPES);
        actions.forEach(action -> knownTypes.addAll(action.types()));
        // The RFC's sections 7.2.1 and 8.3 differ on whether a mapping with no type stops these two triggers.
        boolean typesNeeded = actions.stream()
                .map(VariantAction::trigger)
                .anyMatch(trigger -> trigger == VariantAction.Trigger.ALL_VARIANTS
                        || trigger == VariantAction.Trigger.ONLY_VARIANTS);
        for (Map<Integer, VariantMapping> targets : mappings.values()) {
            for (VariantMapping mapping : targets.values()) {
                checkType(mapping, knownTypes, typesNeeded);
                checkClosed(mapping);
            }
        }
        return new VariantTable(repertoire, mappings, actions);
    }

    private void checkType(VariantMapping mapping, Set<String> known, boolean needed) {
        String type = mapping.type();
        if (type == null && needed) {
            throw fault(mapping, "a <var> with no type is not supported beside all-variants or only-variants");
        }
        if (type != null && !known.contains(type)) {
            throw fault(mapping, "the variant type '" + type + "' is not a standard one, and no <action> names it");
        }
    }

    private void checkClosed(VariantMapping mapping) {
        int source = mapping.source();
        int target = mapping.target();
        if (!targetsOf(target).contains(source)) {
            throw fault(mapping, "not symmetric: " + arrow(source, target) + " needs " + arrow(target, source));
        }
        Set<Integer> reached = targetsOf(source);
        for (int further : targetsOf(target)) {
            if (further != source && !reached.contains(further)) {
                throw fault(
                        mapping,
                        "not transitive: " + arrow(source, target) + " and " + arrow(target, further) + " need "
                                + arrow(source, further));
            }
        }
    }

    private Set<Integer> targetsOf(int source) {
        return mappings.getOrDefault(source, Map.of()).keySet();
    }

    private VariantTableException fault(VariantMapping mapping, String cause) {
        return new VariantTableException(file, mapping.line(), cause);
    }

    private static String arrow(int source, int target) {
        return LabelProblems.notation(source) + " -> " + LabelProblems.notation(target);
    }
}
