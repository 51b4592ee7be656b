package org.launchgate.outbox;

import java.util.List;
import java.util.Optional;
import org.launchgate.backend.Registry;
import org.launchgate.names.RegistrarId;

/** The ways in which the gateway can act as a registrar. */
public interface RegistrarSessions {
    /** Whether it has a live session here, or a configured password that still works. */
    boolean available(RegistrarId registrar);

    /**
     * One of its live sessions that declared the extensions, or else a session of the gateway's own.
     *
     * @throws RegistryLostException if the registry cannot be reached or refuses the login
     */
    Optional<Lease> borrow(RegistrarId registrar, List<String> extensions);

    interface Lease extends AutoCloseable {
        Registry registry();

        @Override
        void close();
    }
}
