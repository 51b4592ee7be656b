package org.launchgate.names;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** An {@code action} of RFC 7940 section 7: the disposition of a label whose mappings meet the trigger. */
record VariantAction(String disposition, Trigger trigger, Set<String> types) {
    static final String INVALID = "invalid";
    static final String ALLOCATABLE = "allocatable";
    static final Set<String> STANDARD_TYPES = Set.of(INVALID, "blocked", ALLOCATABLE, "activated");

    /** Section 7.6. What they leave over is "activated" or "valid", and the gateway treats those alike. */
    static final List<VariantAction> DEFAULTS = Stream.of(INVALID, "blocked", ALLOCATABLE)
            .map(type -> new VariantAction(type, Trigger.ANY_VARIANT, Set.of(type)))
            .toList();

    enum Trigger {
        ALWAYS,
        ANY_VARIANT,
        ALL_VARIANTS,
        ONLY_VARIANTS
    }

    /**
     * @param used the types of the mappings that make the label
     * @param allMapped whether every code point comes from a mapping, if only a reflexive one
     */
    boolean isTriggered(Set<String> used, boolean allMapped) {
        return switch (trigger) {
            case ALWAYS -> true;
            case ANY_VARIANT -> !Collections.disjoint(used, types);
            case ALL_VARIANTS -> !used.isEmpty() && types.containsAll(used);
            case ONLY_VARIANTS -> allMapped && !used.isEmpty() && types.containsAll(used);
        };
    }
}
