package org.launchgate.canonical;

/** Where an application or a pending registration stands. */
public enum LaunchStatus {
    PENDING_VALIDATION,
    VALIDATED,
    INVALID,
    PENDING_ALLOCATION,
    CUSTOM,
    ALLOCATED,
    REJECTED;

    public boolean decided() {
        return this == ALLOCATED || this == REJECTED;
    }

    /** Whether it has passed review and waits only for a decision. */
    public boolean allocatable() {
        return this == VALIDATED || this == PENDING_ALLOCATION || this == CUSTOM;
    }

    /** The operator's moves. */
    public boolean leadsTo(LaunchStatus next) {
        return switch (next) {
            case VALIDATED, INVALID -> this == PENDING_VALIDATION;
            case PENDING_VALIDATION -> this == INVALID;
            case PENDING_ALLOCATION, CUSTOM -> allocatable() && this != next;
            case ALLOCATED -> allocatable();
            case REJECTED -> !decided();
        };
    }
}
