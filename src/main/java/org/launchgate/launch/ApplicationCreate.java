package org.launchgate.launch;

import static org.launchgate.epp.Epp.DOMAIN;

import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.launchgate.backend.Call;
import org.launchgate.backend.Existence;
import org.launchgate.canonical.LaunchStatus;
import org.launchgate.canonical.Outcome;
import org.launchgate.canonical.Standing;
import org.launchgate.epp.DomainDraft;
import org.launchgate.epp.Epp;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.Response;
import org.launchgate.epp.ResultCode;
import org.launchgate.names.DomainName;
import org.launchgate.store.Application;
import org.launchgate.store.Registration;
import org.launchgate.store.Sealer;
import org.launchgate.store.Store;
import org.launchgate.store.ZonedName;
import org.launchgate.xml.Element;
import org.launchgate.xml.XmlWriter;

/** Takes an application or a pending registration. The caller holds the locks on its name, contacts and hosts. */
public final class ApplicationCreate {
    private final Store store;
    private final Sealer sealer;

    public ApplicationCreate(Store store, Sealer sealer) {
        this.store = store;
        this.sealer = sealer;
    }

    Outcome create(Call call, ZonedName name, Registration launch, boolean exclusive) {
        Element create = call.command().domain();
        DomainDraft draft = DomainDraft.read(create);
        requireObjects(call, List.of(name.name().ascii()), draft);

        String id = newId(call.now());
        List<String> extensions =
                call.command().extensions().stream().map(XmlWriter::fragment).toList();
        Application application = new Application(
                id,
                name,
                launch.phase(),
                exclusive,
                call.registrar(),
                Standing.of(launch.evidence().needsReview() ? LaunchStatus.PENDING_VALIDATION : LaunchStatus.VALIDATED),
                call.now(),
                null,
                new Application.Submission(
                        call.login(),
                        call.dialect(),
                        launch.phaseAsSent(),
                        call.transaction(),
                        draft,
                        extensions,
                        launch.evidence()),
                sealer.seal(XmlWriter.fragment(create.required("authInfo")), id),
                null);
        store.change(tables -> tables.applications().insert(application));

        Response response = call.answer(ResultCode.PENDING)
                .withData(DOMAIN.element(
                        "creData", DOMAIN.text("name", name.name().ascii()), DOMAIN.time("crDate", call.now())));
        return call.dialect() == null
                ? Outcome.of(response)
                : Outcome.of(response, ApplicationView.created(application));
    }

    /** 122 random bits, after a little of the time so that new rows fall on the same index pages. */
    private static String newId(Instant now) {
        return HexFormat.of().toHexDigits(now.toEpochMilli() >> 4, 6)
                + UUID.randomUUID().toString().replace("-", "");
    }

    /**
     * What the registry would otherwise find out only at allocation, when it is too late to mend.
     *
     * @param free the names that must not be registered
     */
    static void requireObjects(Call call, List<String> free, DomainDraft draft) {
        List<List<String>> missing = Existence.missing(
                call.registry(),
                List.of(
                        new Existence(DOMAIN, free),
                        new Existence(Epp.CONTACT, draft.contactIds()),
                        new Existence(Epp.HOST, draft.hostObjects())));
        if (!missing.get(0).equals(free)) {
            throw Refusal.REGISTERED.because(call.name());
        }
        List<String> contacts = missing.get(1);
        if (!contacts.isEmpty()) {
            throw Refusal.NO_SUCH_OBJECT.because("contact", contacts.get(0));
        }
        List<String> hosts = missing.get(2);
        if (!hosts.isEmpty()) {
            DomainName host = DomainName.of(hosts.get(0));
            throw host.equals(call.name()) || host.isUnder(call.name().ascii())
                    ? Refusal.HOST_UNDER_NAME.because(host)
                    : Refusal.NO_SUCH_OBJECT.because("host", host);
        }
    }
}
