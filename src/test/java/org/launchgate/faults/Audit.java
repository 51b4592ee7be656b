package org.launchgate.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.launchgate.sandbox.registry.RegistryChange;
import org.launchgate.sandbox.registry.RegistryDomain;

/** Holds what the clients were told, and what the store has, against the registry's journal and the TMDB. */
final class Audit {
    private final History history;
    private final Snapshot state;
    private final List<String> findings = new ArrayList<>();
    private final Map<History.Change, Long> messages;

    private Audit(History history, Snapshot state) {
        this.history = history;
        this.state = state;
        this.messages = tally(state.messages(), message -> message);
    }

    /** Returns a line for each broken promise. */
    static List<String> of(History history, Snapshot state) {
        Audit audit = new Audit(history, state);
        state.work().forEach(work -> audit.findings.add("unfinished work: " + work));
        audit.applications();
        audit.messages();
        audit.registrations();
        audit.holds();
        audit.purges();
        audit.ledger();
        return audit.findings;
    }

    private void applications() {
        Map<String, Long> stored =
                tally(state.applications(), row -> row.get("id").asText());
        history.applications.keySet().forEach(id -> require(stored.containsKey(id), "application lost", id));
        Map<String, Long> winners = byName(state.allocated());
        winners.forEach((name, count) -> require(count == 1, "allocated twice", name));
        for (JsonNode winner : state.allocated()) {
            RegistryDomain domain = state.domains().get(name(winner));
            require(
                    domain != null
                            && domain.sponsor().equals(winner.get("registrar").asText()),
                    "allocated, but not the winner's at the registry",
                    name(winner));
        }
        for (RegistryChange create : state.journal("create")) {
            boolean contested = create.name().endsWith(".dawn") || create.name().endsWith(".rush");
            require(!contested || winners.containsKey(create.name()), "created with no winner", create.name());
        }
        for (JsonNode row : state.applications()) {
            boolean decided =
                    Set.of("allocated", "rejected").contains(row.get("status").asText());
            require(decided || !winners.containsKey(name(row)), "a rival was left undecided", name(row));
            boolean ordered =
                    history.decisions.contains(new History.Change(row.get("id").asText(), "allocated"));
            require(decided || !ordered || row.hasNonNull("allocationError"), "allocation forgotten", name(row));
        }
    }

    private void messages() {
        messages.forEach((change, count) -> require(count == 1, "poll message doubled", change));
        history.repeated.forEach(id -> findings.add("poll message came back after its acknowledgement: " + id));
        Stream<History.Change> stored = state.applications().stream()
                .map(row -> new History.Change(
                        row.get("id").asText(), row.get("status").asText()))
                .filter(change -> !change.status().equals("validated"));
        Stream<History.Change> answered =
                history.decisions.stream().filter(change -> !change.status().equals("allocated"));
        Stream.concat(stored, answered)
                .forEach(change -> require(messages.containsKey(change), "poll message lost", change));
    }

    private void registrations() {
        Map<String, Long> creates = tally(state.journal("create"), RegistryChange::name);
        creates.forEach((name, count) -> require(count == 1, "created twice", name));
        history.registrations.forEach(name -> require(creates.containsKey(name), "registration lost", name));
        Set<String> owed = state.journal("create").stream()
                .filter(create -> Scene.REPORTING_ZONES.contains(
                        create.name().substring(create.name().indexOf('.') + 1)))
                .map(RegistryChange::roid)
                .collect(Collectors.toSet());
        Set<String> reported = Set.copyOf(state.reportedRoids());
        owed.forEach(roid -> require(reported.contains(roid), "LORDN row missing", roid));
        reported.forEach(roid -> require(owed.contains(roid), "LORDN row for no registration", roid));
    }

    private void holds() {
        Set<String> held = byName(state.redemptions()).keySet();
        Set<String> restored = byName(state.reports()).keySet();
        history.reports.forEach(name -> require(restored.contains(name), "restore report lost", name));
        restored.forEach(name -> require(state.domains().containsKey(name), "restored name purged", name));
        restored.forEach(name -> require(!held.contains(name), "restored name still held", name));
        history.statuses.forEach((name, original) -> {
            RegistryDomain domain = state.domains().get(name);
            if (held.contains(name)) {
                require(domain != null && domain.statusValues().contains("clientHold"), "deleted name off hold", name);
            } else if (domain != null) {
                require(
                        Set.copyOf(domain.statusValues()).equals(Set.copyOf(original)),
                        "statuses not as they were",
                        name);
                require(!history.deletes.containsKey(name) || restored.contains(name), "delete forgotten", name);
            }
        });
    }

    private void purges() {
        Map<String, Long> addCredits = byName(state.ledger("addCredit"));
        Map<String, Long> deletes = tally(state.journal("delete"), RegistryChange::name);
        deletes.forEach((name, count) -> require(count == 1, "purged twice", name));
        for (RegistryChange delete : state.journal("delete")) {
            Instant asked = history.deletesSent.get(delete.name());
            require(asked != null, "deleted unasked", delete.name());
            require(
                    asked == null
                            || addCredits.containsKey(delete.name())
                            || !delete.at().isBefore(asked.plus(Scene.UNTIL_PURGE)),
                    "purged early",
                    delete.name());
        }
        for (String name : history.statuses.keySet()) {
            // A delete at the registry was either in the add period or a purge.
            long accounted = addCredits.getOrDefault(name, 0L) + messages.getOrDefault(History.Change.purge(name), 0L);
            require(
                    accounted == deletes.getOrDefault(name, 0L),
                    "not one add credit or purge message for each delete",
                    name);
            require(
                    history.deletes.getOrDefault(name, 0) != 1000 || addCredits.containsKey(name),
                    "add credit lost",
                    name);
        }
    }

    private void ledger() {
        Map<String, Long> restores = byName(state.ledger("restore"));
        Map<String, Long> credits = byName(state.ledger("renewCredit"));
        Map<String, Long> renewals = tally(state.journal("renew"), RegistryChange::name);
        Set<String> restored = byName(state.reports()).keySet();
        Set<String> deleted = new HashSet<>(restored);
        deleted.addAll(byName(state.redemptions()).keySet());
        state.journal("delete").forEach(delete -> deleted.add(delete.name()));
        for (String name : history.statuses.keySet()) {
            require(
                    restores.getOrDefault(name, 0L) == (restored.contains(name) ? 1 : 0),
                    "not one ledger row for each restore",
                    name);
            long owed = deleted.contains(name) ? renewals.getOrDefault(name, 0L) : 0;
            require(credits.getOrDefault(name, 0L) == owed, "not one credit for each renewal", name);
        }
    }

    private void require(boolean kept, String otherwise, Object subject) {
        if (!kept) {
            findings.add(otherwise + ": " + subject);
        }
    }

    private static String name(JsonNode row) {
        return row.get("name").asText();
    }

    private static Map<String, Long> byName(List<JsonNode> rows) {
        return tally(rows, Audit::name);
    }

    private static <T, K> Map<K, Long> tally(List<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
    }
}
