package org.launchgate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.config.StoreSettings;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainEdit;
import org.launchgate.sandbox.RgpXml;
import org.launchgate.sandbox.registry.RegistryDomain;
import org.launchgate.sandbox.registry.SampleData;
import org.launchgate.testing.Postgres;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

class StoreCommandTest {
    private Rig rig;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        rig = new Rig(folder);
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void aGatewayGoesOnFromItsMovedStore() {
        String id = rig.start().login("alpha").apply("moved.rush", "landrush");
        StoreSettings target = Postgres.emptyDatabase();
        String[] move = {
            "move",
            "--to",
            target.url(),
            "--user",
            Postgres.USER,
            "--password-file",
            rig.write("password", "unused\n").toString()
        };
        assertThat(store(move).failed(2)).contains("a gateway is running");
        rig.stop();
        assertThat(store("move", "--to", "jdbc:sqlite:other.db").failed(2)).contains("expected jdbc:postgresql:");

        String key = "\"${file:" + rig.folder.resolve("launchgate.db.key") + "}\"";
        assertThat(store(move).ok()).contains(" 1 application\n", "Set store.key to " + key);
        rig.set("store", Postgres.yaml(target)).set("store.key", key).start().decide(id, "allocated");
        assertThat(rig.registry.domain("moved.rush").orElseThrow().password()).isEqualTo(SampleData.AUTH_INFO);
        assertThat(store(move).failed(2)).contains("only an SQLite store");
        assertThat(store("backup", file("copy.db")).failed(2)).contains("its own tools");
    }

    @Test
    void aBackupIsPrivateAndOverwritesNothing() throws IOException {
        assertThat(store("backup", file("copy.db")).failed(2)).contains("there is no store");
        assertThat(store("restored").failed(2)).contains("there is no store");
        rig.start();
        assertThat(store("backup", file("copy.db")).ok()).contains("copy.db\n", "copy.db.key\n");
        for (String name : List.of("copy.db", "copy.db.key")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(Path.of(file(name)))))
                    .isEqualTo("rw-------");
        }
        assertThat(store("backup", file("copy.db")).failed(2)).contains("exists");
        assertThat(store("backup", file("launchgate.db")).failed(2)).contains("exists");
        assertThat(store("backup", file("absent/copy.db")).failed(2)).contains("no such folder");
        assertThat(store("restored").failed(2)).contains("a gateway is running");
    }

    @Test
    void anOlderBackupPurgesNoNameThatWasRestoredSince() throws IOException {
        Registrar alpha = rig.start().login("alpha");
        String id = alpha.apply("kept.rush", "landrush");
        for (String name : List.of("restored.open", "suspended.open", "purged.open")) {
            rig.registry.addDomain(name, "alpha");
            alpha.expect(1001, Commands.delete(name));
        }
        store("backup", file("copy.db")).ok();

        alpha.apply("lost.rush", "landrush");
        for (String name : List.of("restored.open", "suspended.open")) {
            alpha.expect(1000, Commands.update(name, RgpXml.restoreRequest()));
            alpha.expect(1000, Commands.update(name, RgpXml.restoreReport(Rig.START, Rig.START, "A mistake")));
        }
        alpha.expect(1000, Commands.update(new DomainEdit("suspended.open").addStatus("clientHold")));
        rig.advance(Duration.ofDays(36));
        rig.stop();

        rig.set("store.url", "'jdbc:sqlite:copy.db'");
        assertThat(store("restored").ok()).contains("Work parked: 3.");
        rig.start().catchUp();
        assertThat(rig.items("/api/work", "state")).containsExactly("parked", "parked", "parked");
        work("restored.open", "retry");
        assertThat(rig.items("/api/work?name=restored.open", "note"))
                .containsExactly("the hold was lifted at the registry");
        work("restored.open", "cancel");
        work("suspended.open", "cancel");
        work("purged.open", "retry");
        assertThat(rig.items("/api/redemptions", "name")).isEmpty();
        assertThat(rig.registry.domains())
                .extracting(RegistryDomain::name)
                .containsExactlyInAnyOrder("restored.open", "suspended.open");

        assertThat(rig.items("/api/applications", "id")).containsExactly(id);
        rig.decide(id, "allocated");
        assertThat(rig.registry.domain("kept.rush").orElseThrow().password()).isEqualTo(SampleData.AUTH_INFO);
    }

    private void work(String name, String action) {
        rig.api("POST", "/api/work/" + rig.items("/api/work?name=" + name, "id").get(0) + "/" + action);
        rig.catchUp();
    }

    private String file(String name) {
        return rig.folder.resolve(name).toString();
    }

    private Printed store(String... arguments) {
        return Printed.by(Stream.of(
                        List.of("store"),
                        List.of(arguments),
                        List.of("--config", rig.configuration().toString()))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }
}
