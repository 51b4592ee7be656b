package org.launchgate.tmch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Maps labels to lookup keys and insertion times, in a few large arrays: a million entries as objects would take
 * several times the heap, and lengthen every collection. Labels and keys are ASCII, of at most 255 characters. It is
 * filled by one thread, then read by many.
 */
final class LabelTable {
    /** Pages of 32 KiB: growing copies nothing, and they pack tightly into the collector's regions. */
    private static final int PAGE_BITS = 15;

    private static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final int FREE = 0;

    record Entry(String key, Instant inserted) {}

    /** Each entry is its label, the insertion time, the number of its key's prefix, and the rest of the key. */
    private final List<ByteBuffer> pages = new ArrayList<>();

    /** Keys look like paths, and a few thousand folders are shared by all of them. */
    private final List<String> prefixes = new ArrayList<>(List.of(""));

    private final Map<String, Integer> prefixNumbers = new HashMap<>(Map.of("", 0));

    /** Open addressing, at most half full. A slot holds the label's hash, so that a miss reads no page, then the entry's address plus one. */
    private long[] slots = new long[64];

    private int size;

    int size() {
        return size;
    }

    @Nullable
    Entry get(String label) {
        long slot = slots[find(label)];
        if (slot == FREE) {
            return null;
        }
        ByteBuffer entry = at(slot);
        entry.position(entry.position() + 1 + label.length());
        Instant inserted = Instant.ofEpochMilli(entry.getLong());
        return new Entry(prefixes.get(entry.getChar()) + readText(entry), inserted);
    }

    void put(String label, String key, Instant inserted) {
        int index = find(label);
        if (slots[index] == FREE) {
            size++;
        }
        slots[index] = ((long) label.hashCode() << Integer.SIZE) | append(label, key, inserted);
        if (size * 2 > slots.length) {
            long[] old = slots;
            slots = new long[old.length * 2];
            for (long slot : old) {
                if (slot != FREE) {
                    slots[find(readText(at(slot)))] = slot;
                }
            }
        }
    }

    private int append(String label, String key, Instant inserted) {
        int prefix = prefixNumber(key.substring(0, key.lastIndexOf('/') + 1));
        String rest = key.substring(prefixes.get(prefix).length());
        int length = 1 + label.length() + Long.BYTES + Character.BYTES + 1 + rest.length();
        if (pages.isEmpty() || pages.get(pages.size() - 1).remaining() < length) {
            pages.add(ByteBuffer.allocate(PAGE_SIZE));
        }
        ByteBuffer page = pages.get(pages.size() - 1);
        int address = Math.multiplyExact(pages.size() - 1, PAGE_SIZE) + page.position();
        page.put((byte) label.length()).put(label.getBytes(US_ASCII));
        page.putLong(inserted.toEpochMilli()).putChar((char) prefix);
        page.put((byte) rest.length()).put(rest.getBytes(US_ASCII));
        return address + 1;
    }

    private int prefixNumber(String prefix) {
        if (prefixes.size() <= Character.MAX_VALUE && prefixNumbers.putIfAbsent(prefix, prefixes.size()) == null) {
            prefixes.add(prefix);
        }
        return prefixNumbers.getOrDefault(prefix, 0);
    }

    /** The index of the label's slot, or of the free one where it would go. */
    private int find(String label) {
        int mask = slots.length - 1;
        int index = (label.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (slots[index] != FREE && !holds(slots[index], label)) {
            index = (index + 1) & mask;
        }
        return index;
    }

    private boolean holds(long slot, String label) {
        return (int) (slot >>> Integer.SIZE) == label.hashCode()
                && readText(at(slot)).equals(label);
    }

    private ByteBuffer at(long slot) {
        int address = (int) slot - 1;
        return pages.get(address >>> PAGE_BITS).duplicate().position(address & (PAGE_SIZE - 1));
    }

    private static String readText(ByteBuffer entry) {
        byte[] text = new byte[Byte.toUnsignedInt(entry.get())];
        entry.get(text);
        return new String(text, US_ASCII);
    }
}
