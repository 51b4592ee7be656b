package org.launchgate.faults;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What the registrars and the operator asked for, and what they were told. Any thread may add to it. */
final class History {
    /** Applications that were answered with 1001, by id. */
    final Map<String, String> applications = new ConcurrentHashMap<>();

    /** Changes of status that were answered with 200. */
    final Set<Change> decisions = ConcurrentHashMap.newKeySet();

    /** Names whose create was answered with 1000. */
    final Set<String> registrations = ConcurrentHashMap.newKeySet();

    /** The client statuses that each name in the open zone began with. */
    final Map<String, List<String>> statuses = new ConcurrentHashMap<>();

    /** When the first delete of each name was sent, whatever came of it. */
    final Map<String, Instant> deletesSent = new ConcurrentHashMap<>();

    /** The code of each delete that succeeded. */
    final Map<String, Integer> deletes = new ConcurrentHashMap<>();

    /** Names whose restore report succeeded. */
    final Set<String> reports = ConcurrentHashMap.newKeySet();

    /** Every poll message that was read, by its id. */
    final Map<String, Change> messages = new ConcurrentHashMap<>();

    final Set<String> acknowledged = ConcurrentHashMap.newKeySet();

    /** Messages that came again after their acknowledgement had succeeded. */
    final Set<String> repeated = ConcurrentHashMap.newKeySet();

    /** How often each thing happened. */
    final Map<String, Integer> counts = new ConcurrentHashMap<>();

    /** An application's new status, or a name's purge. */
    record Change(String subject, String status) {
        static Change purge(String name) {
            return new Change(name, "purged");
        }
    }

    void count(String event) {
        counts.merge(event, 1, Integer::sum);
    }
}
