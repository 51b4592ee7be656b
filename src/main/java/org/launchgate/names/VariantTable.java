package org.launchgate.names;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A zone's repertoire and IDN variants, from an RFC 7940 table. Immutable. Labels are lower-case A-labels. */
public final class VariantTable {
    public enum Disposition {
        ALLOCATABLE,
        BLOCKED
    }

    private final BitSet repertoire;
    private final Map<Integer, Map<Integer, VariantMapping>> mappings;
    private final List<VariantAction> actions;

    /** Each code point that has a lower variant, to the lowest. */
    private final Map<Integer, Integer> lowest = new HashMap<>();

    private final String digest;

    VariantTable(BitSet repertoire, Map<Integer, Map<Integer, VariantMapping>> mappings, List<VariantAction> actions) {
        this.repertoire = repertoire;
        this.mappings = mappings;
        this.actions =
                Stream.concat(actions.stream(), VariantAction.DEFAULTS.stream()).toList();
        mappings.forEach((source, targets) -> {
            int least = Collections.min(targets.keySet());
            if (least < source) {
                lowest.put(source, least);
            }
        });
        this.digest = sha256(new TreeMap<>(lowest));
    }

    /** Throws {@link VariantTableException} for a table that is faulty or that it could not apply exactly. */
    public static VariantTable load(Path file) {
        return VariantTableReader.read(file);
    }

    /** Whether the label is eligible: all of it is in the repertoire, and no action makes it invalid. */
    public boolean covers(String aLabel) {
        return Punycodes.decode(aLabel)
                .map(label -> isEligible(label.codePoints().toArray()))
                .orElse(false);
    }

    /** An ASCII key that two labels share exactly when they are variants of each other (RFC 7940 section 8.5). */
    public String index(String aLabel) {
        StringBuilder mapped = new StringBuilder(aLabel.length());
        for (int codePoint : codePoints(aLabel)) {
            mapped.appendCodePoint(lowest.getOrDefault(codePoint, codePoint));
        }
        String index = mapped.toString();
        // Letters that merely spell an A-label must not take that A-label's key. No A-label ends in a hyphen.
        boolean lookalike = index.startsWith(Punycodes.PREFIX) && Punycodes.isAscii(index);
        return lookalike ? Punycodes.PREFIX + index + "-" : Punycodes.encode(index);
    }

    /** Whether the holder of the primary may have the variant. Anything not plainly allocatable is blocked. */
    public Disposition disposition(String primaryALabel, String variantALabel) {
        boolean allocatable = covers(primaryALabel)
                && covers(variantALabel)
                && index(primaryALabel).equals(index(variantALabel))
                && isDisposed(VariantAction.ALLOCATABLE, codePoints(primaryALabel), codePoints(variantALabel));
        return allocatable ? Disposition.ALLOCATABLE : Disposition.BLOCKED;
    }

    /** Changes when the sets of variants do, and stored index labels must be computed again. */
    public String digest() {
        return digest;
    }

    private boolean isEligible(int[] label) {
        return label.length > 0
                && Arrays.stream(label).allMatch(repertoire::get)
                && !isDisposed(VariantAction.INVALID, label, label);
    }

    /** Whether the first action that the variant triggers gives this disposition. */
    private boolean isDisposed(String disposition, int[] original, int[] variant) {
        Set<String> used = new HashSet<>();
        boolean allMapped = true;
        for (int i = 0; i < original.length; i++) {
            VariantMapping mapping =
                    mappings.getOrDefault(original[i], Map.of()).get(variant[i]);
            if (mapping == null) {
                allMapped = false;
            } else if (mapping.type() != null) {
                used.add(mapping.type());
            }
        }
        for (VariantAction action : actions) {
            if (action.isTriggered(used, allMapped)) {
                return action.disposition().equals(disposition);
            }
        }
        return false;
    }

    private static int[] codePoints(String aLabel) {
        return Punycodes.decode(aLabel).orElse(aLabel).codePoints().toArray();
    }

    private static String sha256(SortedMap<Integer, Integer> pairs) {
        ByteBuffer bytes = ByteBuffer.allocate(pairs.size() * 2 * Integer.BYTES);
        pairs.forEach((codePoint, least) -> bytes.putInt(codePoint).putInt(least));
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.array()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
