package org.launchgate.canonical;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A phase as a client names it: by the configuration's {@code id}, or by {@code phase} and {@code name}. */
public sealed interface PhaseRef {
    boolean names(PhaseLabel phase);

    /** The phase, spelled as the client spelled it. */
    PhaseLabel mirror(PhaseLabel phase);

    record ById(String id) implements PhaseRef {
        @Override
        public boolean names(PhaseLabel phase) {
            return id.equals(phase.id());
        }

        @Override
        public PhaseLabel mirror(PhaseLabel phase) {
            return new PhaseLabel(id, phase.type(), phase.name());
        }

        @Override
        public String toString() {
            return id;
        }
    }

    record ByType(String type, @Nullable String name) implements PhaseRef {
        @Override
        public boolean names(PhaseLabel phase) {
            return type.equals(phase.type()) && Objects.equals(name, phase.name());
        }

        @Override
        public PhaseLabel mirror(PhaseLabel phase) {
            return new PhaseLabel(phase.id(), type, name);
        }

        @Override
        public String toString() {
            return name == null ? type : type + "/" + name;
        }
    }
}
