package org.launchgate.testing;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.launchgate.sandbox.TestPki;
import org.launchgate.sandbox.tmch.SandboxTmdb;
import org.launchgate.sandbox.tmch.Upload;

/** Gives a rig's zones a TMDB to report to. */
public final class Tmdbs {
    private Tmdbs() {}

    public static SandboxTmdb serve(Rig rig, String... zones) {
        TestPki pki = new TestPki();
        pki.writeCa(rig.folder.resolve("tmdb-ca.pem"));
        // A node's clock runs on while the rig's stands still, and a TMDB refuses times in its future.
        Clock ahead = Clock.offset(rig.clock, Duration.ofHours(1));
        SandboxTmdb tmdb = new SandboxTmdb(rig.clearinghouse, ahead, pki.settings(pki.server()), "registry", "secret");
        for (String zone : zones) {
            rig.set(
                    "zones." + zone + ".lordn",
                    "{url: '%s', user: registry, password: secret, tls: {ca: tmdb-ca.pem}}".formatted(tmdb.url()));
        }
        return tmdb;
    }

    /** The ROID of each row of each accepted file. */
    public static List<String> reported(SandboxTmdb tmdb) {
        return tmdb.uploads().stream()
                .filter(Upload::accepted)
                .flatMap(upload -> upload.rows().stream())
                .map(Upload.Row::roid)
                .toList();
    }
}
