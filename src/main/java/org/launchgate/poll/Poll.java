package org.launchgate.poll;

import static org.launchgate.epp.Epp.EPP;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.launchgate.backend.Call;
import org.launchgate.canonical.Outcome;
import org.launchgate.epp.Command;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.store.PollMessage;
import org.launchgate.store.PollMessages;
import org.launchgate.store.Store;
import org.launchgate.xml.Element;
import org.launchgate.xml.XmlReader;

/** The poll command. */
public final class Poll {
    private final Store store;

    public Poll(Store store) {
        this.store = store;
    }

    private record Own(long size, Optional<PollMessages.Queued> oldest) {}

    /** Whether it acknowledges a message of the gateway's, of which the registry must not hear. */
    public static boolean acknowledgesOwn(Command command) {
        return isAck(command)
                && PollMessages.isOurs(String.valueOf(command.action().attribute("msgID")));
    }

    /** Merges the gateway's messages into the registry's answer to a poll. */
    public Outcome merge(Call call, Response registry) {
        boolean ack = isAck(call.command());
        if (ResultCode.endsSession(registry.code()) || (ack && !registry.succeeded())) {
            return Outcome.of(registry);
        }
        Own own = store.read(tables -> {
            long size = tables.poll().size(call.registrar());
            return new Own(
                    size, size == 0 || ack ? Optional.empty() : tables.poll().oldest(call.registrar()));
        });
        long total = own.size + count(registry);
        if (ack && own.size > 0) {
            String id = registry.part("msgQ")
                    .map(queue -> queue.attribute("id"))
                    .orElse(call.command().action().attribute("msgID"));
            return Outcome.of(registry.withQueue(queue(total, id)));
        }
        return own.oldest.map(queued -> message(call, queued, total)).orElseGet(() -> Outcome.of(registry));
    }

    public Response acknowledge(Call call) {
        String id = String.valueOf(call.command().action().attribute("msgID"));
        // Asked first: once the message is gone, nothing may stand between the registrar and its 1000.
        long atRegistry =
                count(call.registry().send(Command.of(EPP.element("poll").with("op", "req"), List.of())));
        long left = atRegistry
                + store.write(tables -> {
                    if (!tables.poll().remove(call.registrar(), id)) {
                        throw Refusal.NO_SUCH_MESSAGE.because(id);
                    }
                    return tables.poll().size(call.registrar());
                });
        Response response = call.answer(ResultCode.OK);
        return left == 0 ? response : response.withQueue(queue(left, id));
    }

    private static Outcome message(Call call, PollMessages.Queued queued, long total) {
        PollMessage message = queued.message();
        Element queue = queue(total, queued.id())
                .withContent(List.of(EPP.time("qDate", queued.at()), EPP.text("msg", message.text())));
        Outcome outcome = Outcome.of(
                call.answer(ResultCode.MESSAGE_WAITING).withQueue(queue).withData(XmlReader.read(message.data())));
        return message.launch() == null
                ? outcome
                : outcome.plus(new Outcome.Polled(message.launch(), message.dialect()));
    }

    private static Element queue(long count, @Nullable String id) {
        return EPP.element("msgQ").with("count", Long.toString(count)).with("id", id);
    }

    private static long count(Response registry) {
        return registry.part("msgQ")
                .map(queue -> queue.attribute("count"))
                .filter(count -> count.matches("\\d{1,18}"))
                .map(Long::parseLong)
                .orElse(0L);
    }

    private static boolean isAck(Command command) {
        return "ack".equals(command.action().attribute("op"));
    }
}
