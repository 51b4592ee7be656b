package org.launchgate.canonical;

import org.jspecify.annotations.Nullable;
import org.launchgate.config.Phase.ProofKind;

/** A right to a name, as sent and not yet verified. */
public sealed interface Proof {
    ProofKind kind();

    /** @param encoding null if {@code text} is the signed mark's XML itself */
    record Signed(String text, @Nullable String encoding) implements Proof {
        @Override
        public ProofKind kind() {
            return ProofKind.SIGNED_MARK;
        }
    }

    /** @param mark the XML of the mark that came with it */
    record Code(
            String value,
            @Nullable String validator,
            @Nullable String mark) implements Proof {
        @Override
        public ProofKind kind() {
            return mark == null ? ProofKind.CODE : ProofKind.CODE_WITH_MARK;
        }
    }

    record BareMark(String mark) implements Proof {
        @Override
        public ProofKind kind() {
            return ProofKind.MARK;
        }
    }

    /** A registrar's own description of a prior right. Every field is kept as it was sent. */
    record Claim(
            boolean preValidated,
            @Nullable String issuer,
            @Nullable String name,
            @Nullable String number,
            @Nullable String type,
            @Nullable String entitlement,
            @Nullable String registered,
            @Nullable String expires,
            @Nullable String country,
            @Nullable String region,
            @Nullable String code)
            implements Proof {
        @Override
        public ProofKind kind() {
            return ProofKind.CLAIM;
        }
    }
}
