package org.launchgate.launch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.launchgate.canonical.LaunchStatus;
import org.launchgate.canonical.Standing;
import org.launchgate.names.Words;
import org.launchgate.outbox.OperatorException;
import org.launchgate.outbox.Workshop;
import org.launchgate.store.Application;
import org.launchgate.store.Store;
import org.launchgate.store.Tables;
import org.launchgate.xml.Element;

/** The operator's decisions on single applications. Each method throws {@link OperatorException} to refuse. */
public final class Decisions {
    private static final int MAX_TEXT = 1000;

    private final Workshop shop;
    private final Allocations allocations;

    public Decisions(Workshop shop, Allocations allocations) {
        this.shop = shop;
        this.allocations = allocations;
    }

    /** Sets a status, or for {@code allocated} starts the allocation. Returns the application as it then stands. */
    public Application decide(String id, Standing wanted) {
        Standing next = tidy(wanted);
        Store store = shop.store();
        Application decided = store.locked(
                List.of(store.read(tables -> find(tables, id)).name().lock()),
                () -> store.write(tables -> {
                    Application application = find(tables, id);
                    requireAllowed(tables, application, next);
                    if (next.status() != LaunchStatus.ALLOCATED) {
                        ApplicationView.move(
                                tables, application, next, shop.clocks().now());
                    } else if (!Allocations.underWay(tables, application.name()).contains(id)) {
                        allocations.queue(tables, application, next);
                    }
                    return find(tables, id);
                }));
        shop.outbox().wake();
        return decided;
    }

    /** Refuses what {@link #decide} would refuse now, and changes nothing. */
    public Application rehearse(String id, Standing wanted) {
        return shop.store().read(tables -> {
            Application application = find(tables, id);
            requireAllowed(tables, application, tidy(wanted));
            return application;
        });
    }

    private static void requireAllowed(Tables tables, Application application, Standing next) {
        boolean beingAllocated =
                Allocations.underWay(tables, application.name()).contains(application.id());
        requireAllowed(application, next, beingAllocated, () -> obstacle(tables, application));
    }

    static void requireAllowed(
            Application application, Standing next, boolean beingAllocated, Supplier<Optional<String>> obstacles) {
        LaunchStatus status = application.status();
        boolean renames = status == next.status()
                && !status.decided()
                && !Objects.equals(application.standing().name(), next.name());
        if (!status.leadsTo(next.status()) && !renames) {
            throw OperatorException.conflict(
                    "an application that is " + Words.of(status) + " cannot become " + Words.of(next.status()));
        }
        if (next.status() != LaunchStatus.ALLOCATED) {
            if (beingAllocated) {
                throw OperatorException.conflict("the application is being allocated; cancel that work first");
            }
        } else if (!beingAllocated) {
            obstacles.get().ifPresent(obstacle -> {
                throw OperatorException.conflict(obstacle);
            });
        }
    }

    /** Why an application cannot be allocated yet, whatever its own status. */
    static Optional<String> obstacle(Tables tables, Application application) {
        return obstacle(tables, application, rival -> true);
    }

    /** @param stillIn whether a rival that the store has as undecided counts */
    static Optional<String> obstacle(Tables tables, Application application, Predicate<Application> stillIn) {
        if (tables.outbox().creates(application.name())) {
            return Optional.of("an allocation of " + application.name() + " is under way");
        }
        if (!application.sunrise()
                && tables.applications().undecided(application.name()).stream()
                        .anyMatch(stillIn.and(Application::sunrise))) {
            return Optional.of("a sunrise application for " + application.name() + " must be decided first");
        }
        return Optional.empty();
    }

    private static Application find(Tables tables, String id) {
        return tables.applications().find(id).orElseThrow(() -> OperatorException.notFound("application " + id));
    }

    static Standing tidy(Standing wanted) {
        Standing next = new Standing(wanted.status(), line(wanted.name()), line(wanted.reason()));
        if (next.status() == LaunchStatus.CUSTOM && next.name() == null) {
            throw new OperatorException(OperatorException.Kind.INVALID, "the status custom needs a name");
        }
        return next;
    }

    private static @Nullable String line(@Nullable String text) {
        String line = text == null ? "" : Element.collapse(text);
        if (line.length() > MAX_TEXT) {
            throw new OperatorException(
                    OperatorException.Kind.INVALID, "a status name or reason has at most " + MAX_TEXT + " characters");
        }
        return line.isEmpty() ? null : line;
    }
}
