package org.launchgate.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.launchgate.sandbox.registry.RegistryChange;
import org.launchgate.sandbox.registry.RegistryDomain;
import org.launchgate.testing.GatewayProcess;
import org.launchgate.testing.Tmdbs;

/** What the gateway, the registry and the TMDB hold at a quiet moment. The collections are the reader's to change. */
record Snapshot(
        List<JsonNode> applications,
        List<JsonNode> redemptions,
        List<JsonNode> reports,
        List<JsonNode> ledger,
        List<JsonNode> work,
        List<History.Change> messages,
        Map<String, RegistryDomain> domains,
        List<RegistryChange> journal,
        List<String> reportedRoids) {

    static Snapshot take(Scene scene, GatewayProcess gateway) {
        return new Snapshot(
                        gateway.list("/api/applications"),
                        gateway.list("/api/redemptions"),
                        gateway.list("/api/restore-reports"),
                        gateway.list("/api/ledger"),
                        gateway.list("/api/work"),
                        List.copyOf(scene.history.messages.values()),
                        scene.rig.registry.domains().stream()
                                .collect(Collectors.toMap(RegistryDomain::name, domain -> domain)),
                        scene.rig.registry.journal(),
                        Tmdbs.reported(scene.tmdb))
                .copy();
    }

    Snapshot copy() {
        return new Snapshot(
                new ArrayList<>(applications),
                new ArrayList<>(redemptions),
                new ArrayList<>(reports),
                new ArrayList<>(ledger),
                new ArrayList<>(work),
                new ArrayList<>(messages),
                new HashMap<>(domains),
                new ArrayList<>(journal),
                new ArrayList<>(reportedRoids));
    }

    List<RegistryChange> journal(String verb) {
        return journal.stream().filter(change -> change.verb().equals(verb)).toList();
    }

    List<JsonNode> ledger(String event) {
        return where(ledger, "event", event);
    }

    List<JsonNode> allocated() {
        return where(applications, "status", "allocated");
    }

    static List<JsonNode> where(List<JsonNode> rows, String field, String value) {
        return rows.stream()
                .filter(row -> row.get(field).asText().equals(value))
                .toList();
    }
}
