package org.launchgate.admin;

import java.util.List;
import java.util.function.Function;
import org.launchgate.launch.Settlement;

/**
 * What settling a phase did, or would do, for each name.
 *
 * @param phaseEnded false only in a preview: the phase cannot be settled yet
 */
public record SettlementReport(
        boolean phaseEnded, long allocate, long contest, long leave, List<Settlement.Step> names) {
    static SettlementReport of(boolean phaseEnded, List<Settlement.Step> steps) {
        Function<Settlement.Action, Long> count =
                action -> steps.stream().filter(step -> step.action() == action).count();
        return new SettlementReport(
                phaseEnded,
                count.apply(Settlement.Action.ALLOCATE),
                count.apply(Settlement.Action.CONTEST),
                count.apply(Settlement.Action.LEAVE),
                steps);
    }

    public String summary() {
        return allocate + " to allocate, " + contest + " contested, " + leave + " left alone";
    }
}
