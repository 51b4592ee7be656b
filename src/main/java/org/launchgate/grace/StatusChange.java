package org.launchgate.grace;

import static org.launchgate.epp.Epp.DOMAIN;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.launchgate.backend.Registry;
import org.launchgate.epp.Command;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.DomainStatus;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.names.DomainName;
import org.launchgate.outbox.Outbox;
import org.launchgate.store.Work;
import org.launchgate.xml.Element;

/** Brings a domain's client statuses to exactly a given set, with each command recorded in the outbox first. */
final class StatusChange {
    private final Outbox outbox;

    StatusChange(Outbox outbox) {
        this.outbox = outbox;
    }

    sealed interface Result {
        Work work();
    }

    record Reached(Work work) implements Result {}

    /** The work has been put off until the registry shows the outcome. */
    record Waiting(Work work) implements Result {}

    record Refused(Work work, Response response) implements Result {}

    Result reach(Work start, DomainInfo info, List<DomainStatus> target, Registry registry) {
        List<Command> steps = steps(start.name().name(), info.clientStatuses(), target);
        if (steps.isEmpty()) {
            return new Reached(start);
        }
        if (start.stage() == Work.Stage.ACCEPTED || (start.stage() == Work.Stage.SENT && info.has("pendingUpdate"))) {
            outbox.later(start, "the registry has yet to carry out the update");
            return new Waiting(start);
        }
        if (outbox.awaitsLostCommand(start)) {
            return new Waiting(start);
        }
        Work work = start;
        for (int step = 0; step < steps.size(); step++) {
            work = outbox.attempt(work);
            Response response = outbox.deliver(work, registry, steps.get(step));
            if (!response.succeeded()) {
                return new Refused(outbox.save(work.at(Work.Stage.READY)), response);
            }
            if (response.code() == ResultCode.PENDING) {
                int left = steps.size() - 1 - step;
                // After an earlier step it stays SENT, so that the rest is planned again from a fresh info.
                work = left == 0 ? outbox.save(work.at(Work.Stage.ACCEPTED)) : work;
                if (!hasOnlyLeft(left, work.name().name(), target, registry)) {
                    return new Waiting(work);
                }
            }
        }
        return new Reached(work);
    }

    /** Some registries answer 1001 to what they have already done. */
    private static boolean hasOnlyLeft(int steps, DomainName name, List<DomainStatus> target, Registry registry) {
        return DomainInfo.in(registry.info(name))
                .filter(info -> !info.has("pendingUpdate")
                        && steps(name, info.clientStatuses(), target).size() == steps)
                .isPresent();
    }

    /** RFC 5731 lets a locked domain take only the update that unlocks it, so that one goes alone and first. */
    private static List<Command> steps(DomainName name, List<DomainStatus> current, List<DomainStatus> target) {
        List<DomainStatus> add = without(target, current);
        List<DomainStatus> remove = without(current, target);
        if (add.isEmpty() && remove.isEmpty()) {
            return List.of();
        }
        if (!DomainStatus.has(current, DomainStatus.UPDATE_LOCK)) {
            return List.of(update(name, add, remove));
        }
        List<DomainStatus> lock = List.of(DomainStatus.of(DomainStatus.UPDATE_LOCK));
        return Stream.concat(
                        Stream.of(update(name, List.of(), lock)), steps(name, without(current, lock), target).stream())
                .toList();
    }

    private static List<DomainStatus> without(List<DomainStatus> statuses, List<DomainStatus> others) {
        return statuses.stream()
                .filter(status -> !DomainStatus.has(others, status.value()))
                .toList();
    }

    private static Command update(DomainName name, List<DomainStatus> add, List<DomainStatus> remove) {
        List<DomainStatus> bare =
                remove.stream().map(status -> DomainStatus.of(status.value())).toList();
        return Command.on(
                DOMAIN.element("update", DOMAIN.text("name", name.ascii()), part("add", add), part("rem", bare)),
                List.of());
    }

    private static @Nullable Element part(String name, List<DomainStatus> statuses) {
        return statuses.isEmpty()
                ? null
                : DOMAIN.element(
                        name, statuses.stream().map(DomainStatus::toElement).toList());
    }
}
