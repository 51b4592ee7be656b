package org.launchgate.canonical;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a dialect's extension asks for. */
public sealed interface Request {
    /** The domain command that it may extend. */
    String verb();

    /** Its name in the routes' {@code EppOperation} header. */
    String operation();

    sealed interface Check extends Request {
        @Override
        default String verb() {
            return "check";
        }
    }

    /** Whether each name needs a claims notice or, with {@code anyPhase}, is on a claims list at all. */
    record ClaimsCheck(@Nullable PhaseRef phase, boolean anyPhase) implements Check {
        @Override
        public String operation() {
            return "claims";
        }
    }

    /** @param withStates asks for each name's state in place of the registry's yes or no */
    record AvailabilityCheck(@Nullable PhaseRef phase, boolean withStates) implements Check {
        public static final AvailabilityCheck PLAIN = new AvailabilityCheck(null, false);

        @Override
        public String operation() {
            return "availability";
        }
    }

    /** @param type {@code application} or {@code registration}, if the client says which it expects */
    record Create(
            @Nullable PhaseRef phase,
            @Nullable String type,
            List<Proof> proofs,
            List<Notice> notices,
            @Nullable String applicationInfo)
            implements Request {
        public static final Create PLAIN = new Create(null, null, List.of(), List.of(), null);

        @Override
        public String verb() {
            return "create";
        }

        @Override
        public String operation() {
            return "create";
        }
    }

    record Info(@Nullable PhaseRef phase, @Nullable String applicationId, boolean includeMarks) implements Request {
        @Override
        public String verb() {
            return "info";
        }

        @Override
        public String operation() {
            return "launch-info";
        }
    }

    /** @param verb {@code update} or {@code delete} */
    record Amend(String verb, @Nullable PhaseRef phase, String applicationId) implements Request {
        @Override
        public String operation() {
            return "amend-application";
        }
    }

    /** @param reporting false for the request that comes before the report */
    record Restore(boolean reporting, @Nullable RestoreReport report) implements Request {
        @Override
        public String verb() {
            return "update";
        }

        @Override
        public String operation() {
            return "restore";
        }
    }
}
