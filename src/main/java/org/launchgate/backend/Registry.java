package org.launchgate.backend;

import static org.launchgate.epp.Epp.DOMAIN;

import java.util.List;
import org.launchgate.epp.Command;
import org.launchgate.epp.DomainInfo;
import org.launchgate.epp.Epp;
import org.launchgate.epp.RefusedException;
import org.launchgate.epp.Response;
import org.launchgate.names.DomainName;
import org.launchgate.xml.Namespace;

/** A session at the registry. Each method waits for the answer, and may throw {@link RegistryLostException}. */
@FunctionalInterface
public interface Registry {
    Response send(Command command);

    default Response info(DomainName name) {
        return send(Command.on(DOMAIN.element("info", DOMAIN.text("name", name.ascii())), List.of()));
    }

    /** The domain, or else the registry's refusal as the client's. */
    default DomainInfo require(DomainName name) {
        Response response = info(name);
        return DomainInfo.in(response).orElseThrow(() -> RefusedException.byRegistry(response));
    }

    /** Asks with {@code check}, since registries refuse {@code info} on others' objects. */
    default List<String> missing(Namespace kind, List<String> ids) {
        if (ids.isEmpty()) {
            return ids;
        }
        String key = kind.equals(Epp.CONTACT) ? "id" : "name";
        Response response = send(Command.on(
                kind.element("check", ids.stream().map(id -> kind.text(key, id)).toList()), List.of()));
        CheckData answers = CheckData.in(response, kind);
        return ids.stream().filter(id -> answers.of(id).available()).toList();
    }
}
