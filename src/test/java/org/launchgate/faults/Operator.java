package org.launchgate.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import org.launchgate.testing.GatewayProcess;

/** Decides applications, and retries the work that the registry refused. */
final class Operator {
    private final Scene scene;
    private final Random random;

    Operator(Scene scene, long seed) {
        this.scene = scene;
        this.random = new Random(seed);
    }

    void act(GatewayProcess gateway) {
        String id = scene.undecided.poll();
        if (id != null) {
            String status = List.of("pendingAllocation", "allocated", "allocated", "rejected")
                    .get(random.nextInt(4));
            boolean done = false;
            try {
                done = decide(gateway, id, status);
            } finally {
                if (!done) {
                    scene.undecided.add(id);
                }
            }
        }
        if (random.nextInt(20) == 0) {
            retryParked(gateway);
        }
    }

    /** Returns whether the application needs no more attention. */
    boolean decide(GatewayProcess gateway, String id, String status) {
        int answer = gateway.decide(id, status);
        scene.history.count("decisions answered " + answer);
        if (answer == 200 || answer == 202) {
            scene.history.decisions.add(new History.Change(id, status));
        }
        // An allocation may yet be refused, so some are asked for again.
        return answer == 409 || (!status.equals("pendingAllocation") && random.nextBoolean());
    }

    /** Returns all the work that was left. */
    List<JsonNode> retryParked(GatewayProcess gateway) {
        List<JsonNode> left = gateway.list("/api/work");
        for (JsonNode work : left) {
            if (work.get("state").asText().equals("parked")) {
                scene.history.count("parked work retried: " + work.get("note").asText());
                gateway.api("POST", "/api/work/" + work.get("id").asText() + "/retry", "");
            }
        }
        return left;
    }
}
