package org.launchgate.availability;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.launchgate.config.Phase;
import org.launchgate.store.Applications;
import org.launchgate.store.Tables;
import org.launchgate.store.ZonedName;

/** What the gateway has under way for a name and its variants. */
public record Occupancy(List<Applications.Contest> contests) {

    public static Occupancy of(Tables tables, ZonedName name) {
        return new Occupancy(tables.applications().contests(name));
    }

    /** @param phase in which someone wants the name; null if there is none */
    public boolean blocks(@Nullable Phase phase) {

        for (Applications.Contest contest : contests) {
            boolean mayJoin = phase != null
                    && phase.mode() == Phase.Mode.APPLICATION
                    && (phase.id().equals(contest.phaseId()) || phase.type().equals("sunrise"));
            if (contest.exclusive() || (contest.phaseId() != null && !mayJoin)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasWork() {
        return contests.stream().anyMatch(contest -> contest.phaseId() == null);
    }
}
