package org.launchgate.admin.console;

import java.util.List;
import java.util.Map;

/**
 * The question before an action that cannot be undone.
 *
 * @param back where declining leads
 * @param fields the first form's, to send again
 */
public record Confirmation(
        String question, List<String> consequences, String verb, String back, Map<String, String> fields) {
    static boolean given(Visit visit) {
        return visit.field("confirmed").equals("yes");
    }

    void ask(Visit visit) {
        visit.show(
                "confirm",
                Map.of("confirmation", this, "action", visit.context().path()));
    }
}
