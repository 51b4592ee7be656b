package org.launchgate.zone;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.launchgate.config.ConfigException;
import org.launchgate.config.ZoneSettings;
import org.launchgate.epp.Refusal;
import org.launchgate.names.DomainName;
import org.launchgate.names.VariantTable;
import org.launchgate.names.VariantTableException;
import org.launchgate.store.ZonedName;
import org.launchgate.tables.ReservedList;

/** A zone's settings with its lists loaded. */
public record Zone(
        ZoneSettings settings,
        ReservedList reservedList,
        @Nullable VariantTable variants) {

    static Zone load(ZoneSettings settings) {
        Path reserved = settings.reserved();
        Path variants = settings.variants();
        try {
            return new Zone(
                    settings,
                    reserved == null ? ReservedList.EMPTY : ReservedList.load(reserved, settings.name()),
                    variants == null ? null : VariantTable.load(variants));
        } catch (VariantTableException e) {
            throw new ConfigException(String.valueOf(e.getMessage()), e);
        }
    }

    public String name() {
        return settings.name();
    }

    public Timeline timeline() {
        return new Timeline(settings.name(), settings.phases());
    }

    public ZonedName place(DomainName name) {
        String key = variants == null
                ? name.ascii()
                : variants.index(name.label())
                        + name.ascii().substring(name.label().length());
        return new ZonedName(name, settings.name(), key);
    }

    /** Why the name cannot be registered here at all. */
    public Optional<String> invalidity(DomainName name) {
        if (name.problem() != null) {
            return Optional.of(name.problem());
        }
        return variants == null || variants.covers(name.label())
                ? Optional.empty()
                : Optional.of("Code point not in the IDN table");
    }

    public Optional<String> reservation(DomainName name) {
        return reservedList.reason(name.label());
    }

    /** Refuses a name that is invalid or reserved. */
    public void requireRegistrable(DomainName name) {
        invalidity(name).ifPresent(cause -> {
            throw Refusal.BAD_NAME.because(name, cause);
        });
        reservation(name).ifPresent(reason -> {
            throw Refusal.RESERVED.because(name, reason);
        });
    }
}
