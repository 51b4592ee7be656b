package org.launchgate.names;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells enum constants as EPP, the configuration, the admin API and the store do: {@code pendingDelete}. */
public final class Words {
    private static final Map<Enum<?>, String> SPELLINGS = new ConcurrentHashMap<>();

    private Words() {}

    public static String of(Enum<?> constant) {
        return SPELLINGS.computeIfAbsent(
                constant,
                key -> Pattern.compile("_(.)")
                        .matcher(key.name().toLowerCase(Locale.ROOT))
                        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT)));
    }

    /** Ignores case, since people type these. */
    public static <E extends Enum<E>> Optional<E> find(Class<E> type, String word) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equalsIgnoreCase(word))
                .findFirst();
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String word) {
        return find(type, word)
                .orElseThrow(() -> new IllegalArgumentException("'" + word + "' is not one of " + all(type)));
    }

    public static String all(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::of).collect(Collectors.joining(", "));
    }
}
