package org.launchgate.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.launchgate.client.WireFrames;
import org.launchgate.config.StoreSettings;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.launchgate.sandbox.RgpXml;
import org.launchgate.sandbox.registry.SampleData;
import org.launchgate.testing.Await;
import org.launchgate.testing.Postgres;
import org.launchgate.testing.Registrar;
import org.launchgate.testing.Rig;

/** One gateway on PostgreSQL. */
class OnPostgresTest {
    @Test
    void aNameGoesFromSunriseToItsPurge(@TempDir Path folder) {
        try (Rig rig = new Rig(folder)
                .set("store", Postgres.yaml(Postgres.emptyDatabase()))
                .start()) {
            Registrar alpha = rig.login("alpha");
            String won = alpha.apply("brand.dawn", "sunrise", rig.signedMark("brand"));
            String lost = rig.login("beta").apply("brand.dawn", "sunrise", rig.signedMark("brand"));
            rig.restart();
            assertThat(rig.decide(won, "allocated")).isEqualTo(202);
            assertThat(List.of(rig.status(won), rig.status(lost))).containsExactly("allocated", "rejected");
            assertThat(rig.registry.domain("brand.dawn").orElseThrow().password())
                    .isEqualTo(SampleData.AUTH_INFO);
            assertThat(rig.api("GET", "/api/lordn/dawn/sunrise").body()).contains("brand.dawn,1-65535,9990");

            alpha = rig.login("alpha");
            assertThat(alpha.grace("brand.dawn")).containsExactly("addPeriod");
            rig.advance(Duration.ofDays(6));
            alpha.expect(
                    1000,
                    Commands.renew(
                            "brand.dawn",
                            rig.registry.domain("brand.dawn").orElseThrow().expires(),
                            1));
            alpha.expect(1001, Commands.delete("brand.dawn"));
            alpha.expect(1000, Commands.update("brand.dawn", RgpXml.restoreRequest()));
            alpha.expect(1000, Commands.update("brand.dawn", RgpXml.restoreReport(Rig.START, Rig.START, "A mistake")));
            alpha.expect(1001, Commands.delete("brand.dawn"));
            rig.advance(Duration.ofDays(35));

            assertThat(rig.registry.domain("brand.dawn")).isEmpty();
            assertThat(rig.items("/api/ledger", "event")).containsExactly("renewCredit", "restore");
            assertThat(alpha.drain())
                    .extracting(message -> message.text("domain:name/@paResult"))
                    .containsExactly("1", "1");
        }
    }

    @Test
    void anOutageGives2400AndHealsWithoutARestart(@TempDir Path folder) throws IOException {
        StoreSettings database = Postgres.emptyDatabase();
        try (Relay relay = new Relay(Postgres.port());
                Rig rig = new Rig(folder)
                        .set(
                                "store",
                                Postgres.yaml(database).replace(":" + Postgres.port() + "/", ":" + relay.port() + "/"))
                        .start()) {
            rig.registry.addDomain("old.open", "alpha");
            String before = rig.login("alpha").apply("before.rush", "landrush");
            List<String> frames = List.of(
                    Commands.create("during.rush", LaunchXml.create("landrush")),
                    Commands.create("during.open"),
                    Commands.delete("old.open"),
                    Commands.info("old.open"),
                    Commands.check("before.rush"),
                    Commands.poll());
            List<Registrar> sessions =
                    frames.stream().map(frame -> rig.login("alpha")).toList();

            relay.cut();
            for (int i = 0; i < frames.size(); i++) {
                sessions.get(i).raw().write(WireFrames.wrap(frames.get(i)));
            }
            assertThat(rig.api("GET", "/health/ready").status()).isEqualTo(503);
            assertThat(sessions)
                    .allSatisfy(
                            session -> assertThat(session.raw().read().code()).isEqualTo(2400));
            assertThat(rig.registry.journal()).isEmpty();

            relay.mend();
            Registrar alpha = sessions.get(0);
            Await.until(
                    "the store is back",
                    () -> alpha.send(Commands.create("after.rush", LaunchXml.create("landrush")))
                                    .code()
                            == 1001);
            Await.until(
                    "the gateway is ready",
                    () -> rig.api("GET", "/health/ready").status() == 200);
            assertThat(rig.items("/api/applications", "name")).containsExactly("before.rush", "after.rush");
            rig.decide(before, "allocated");
            assertThat(rig.status(before)).isEqualTo("allocated");
        }
    }
}
