package org.launchgate.names;

import org.jspecify.annotations.Nullable;

/** A {@code var} element, with the line that it is on. */
record VariantMapping(int source, int target, @Nullable String type, int line) {}
