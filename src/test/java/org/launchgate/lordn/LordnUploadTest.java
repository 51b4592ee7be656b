package org.launchgate.lordn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.launchgate.lordn.Desk.CLAIMS;
import static org.launchgate.lordn.Desk.START;
import static org.launchgate.lordn.Desk.SUNRISE;
import static org.launchgate.lordn.Desk.tick;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.launchgate.config.StoreSettings;
import org.launchgate.names.DomainName;
import org.launchgate.names.RegistrarId;
import org.launchgate.sandbox.tmch.Upload;
import org.launchgate.store.LordnRow;
import org.launchgate.store.LordnUpload;
import org.launchgate.store.LordnUpload.State;
import org.launchgate.store.Store;

/** The gateway's own uploads, against the sandbox's TMDB. */
class LordnUploadTest {
    private Desk desk;
    private LordnReports reports;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        reports = desk.start();
    }

    @AfterEach
    void stop() {
        desk.close();
    }

    private void register(String... labels) {
        Stream.of(labels).forEach(label -> desk.register(SUNRISE, label, "alpha"));
    }

    private Stream<State> states() {
        return desk.files().stream().map(LordnUpload::state);
    }

    @Test
    void writesBothKindsOfFile() {
        RegistrarId alpha = new RegistrarId("Alpha");
        Instant earlier = Instant.parse("2027-01-31T08:00:00Z");
        desk.add(new LordnRow(
                0,
                "example",
                LordnRow.Kind.SUNRISE,
                "A-X",
                DomainName.of("a.example"),
                "1-65535",
                alpha,
                START,
                null,
                earlier));
        desk.add(new LordnRow(
                0,
                "example",
                LordnRow.Kind.CLAIMS,
                "B-X",
                DomainName.of("bücher.example"),
                "370d0b7c9223372036854775807",
                alpha,
                START,
                earlier,
                null));
        desk.add(new LordnRow(
                0,
                "example",
                LordnRow.Kind.CLAIMS,
                "C-X",
                DomainName.of("c.example"),
                LordnRow.RECENT_INSERTION,
                alpha,
                START,
                null,
                earlier));
        tick(reports);

        assertThat(desk.tmdb.uploads()).extracting(Upload::file).containsExactly("""
                1,2027-02-01T10:00:00.0Z,1
                roid,domain-name,SMD-id,registrar-id,registration-datetime,application-datetime
                A-X,a.example,1-65535,9990,2027-02-01T10:00:00.0Z,2027-01-31T08:00:00.0Z
                """, """
                1,2027-02-01T10:00:00.0Z,2
                roid,domain-name,notice-id,registrar-id,registration-datetime,ack-datetime,application-datetime
                B-X,xn--bcher-kva.example,370d0b7c9223372036854775807,9990,2027-02-01T10:00:00.0Z,2027-01-31T08:00:00.0Z
                C-X,c.example,recent-dnl-insertion,9990,2027-02-01T10:00:00.0Z,recent-dnl-insertion,2027-01-31T08:00:00.0Z
                """);
        assertThat(desk.unreported(SUNRISE)).isEmpty();
        assertThat(desk.unreported(CLAIMS)).isEmpty();
    }

    @Test
    void keepsToTheSchedule() {
        tick(reports);
        assertThat(desk.files()).isEmpty();
        register("a");
        tick(reports);
        register("b");
        desk.pass("PT2H59M59S");
        tick(reports);
        assertThat(desk.received()).containsExactly("a-X");
        desk.pass("PT1S");
        tick(reports);
        assertThat(desk.received()).containsExactly("a-X", "b-X");
    }

    @Test
    void asksForTheLogOnceAMinuteEvenAcrossARestart() throws IOException {
        register("a");
        desk.tmdb.holdLogs(true);
        tick(reports);
        desk.tmdb.holdLogs(false);
        desk.pass("PT59S");
        tick(desk.start());
        assertThat(desk.unreported(SUNRISE)).containsExactly("a-X");
        assertThatThrownBy(() -> reports.upload(SUNRISE)).hasMessageContaining("waits for its log");
        desk.pass("PT1S");
        tick(reports);
        assertThat(desk.unreported(SUNRISE)).isEmpty();
    }

    @Test
    void sendsTheSameFileAfterALostReplyWhateverHasChanged() throws IOException {
        register("a");
        desk.tmdb.loseNextReply();
        tick(reports);
        assertThat(states()).containsExactly(State.SENDING);

        register("b");
        desk.pass("PT9H");
        LordnReports restarted = desk.start("alpha: {ianaId: 7}");
        restarted.runDue();
        restarted.runDue();

        assertThat(states()).containsExactly(State.ACCEPTED);
        assertThat(desk.received()).containsExactly("a-X");
        assertThat(desk.unreported(SUNRISE)).containsExactly("b-X");
    }

    @Test
    void creationTimesIncreaseThoughTheClockDoesNot() {
        for (String label : List.of("a", "b", "c")) {
            register(label);
            reports.export(SUNRISE);
            reports.upload(SUNRISE);
            tick(reports);
        }
        assertThat(desk.received()).containsExactly("a-X", "b-X", "c-X");
        assertThat(desk.files())
                .extracting(LordnUpload::created)
                .hasSize(6)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aRowWithoutAnIanaIdWaitsForIt() throws IOException {
        register("a");
        desk.register(SUNRISE, "b", "beta");
        tick(reports);
        assertThat(reports.warnings())
                .containsExactly("LORDN example/sunrise: 1 row is held back: registrars.beta.ianaId is not set");

        desk.pass("PT3H");
        LordnReports reloaded = desk.start("beta: {ianaId: 9991}");
        tick(reloaded);
        assertThat(desk.received()).containsExactly("a-X", "b-X");
        assertThat(reloaded.warnings()).isEmpty();
    }

    @Test
    void aRefusedRowDoesNotBlockTheOthersAndGoesAgainOnceItDiffers() {
        register("a", "b");
        desk.tmdb.fail("b-X", 4602);
        tick(reports);
        assertThat(desk.unreported(SUNRISE)).containsExactly("a-X", "b-X");
        assertThat(reports.lines(desk.files().get(0).id()))
                .extracting(LordnReports.JudgedLine::code)
                .containsExactly(2001, 4602);

        for (int i = 0; i < 2; i++) {
            desk.pass("PT3H");
            tick(reports);
        }
        assertThat(desk.received()).containsExactly("a-X b-X", "a-X");
        assertThat(reports.warnings()).singleElement().asString().contains("held back", "4602", "IANA id");

        desk.tmdb.clear("b-X");
        reports.correct(reports.rows(SUNRISE).get(0).id(), new Correction(null, null, 42, null, null, null));
        tick(reports);
        assertThat(desk.tmdb.uploads().get(2).file()).contains("b-X,b.example,1-65535,42,");
        assertThat(desk.unreported(SUNRISE)).isEmpty();
    }

    @Test
    void aForcedUploadTakesRefusedRowsButNotWithheldOnes() {
        register("a", "b");
        desk.tmdb.fail("a-X", 4606);
        desk.tmdb.fail("b-X", 4611);
        tick(reports);
        desk.tmdb.clear("a-X");
        long b = reports.rows(SUNRISE).get(1).id();
        reports.withhold(b, "asked the TMDB");

        assertThat(reports.upload(SUNRISE).state()).isEqualTo(State.AWAITING_LOG);
        tick(reports);
        assertThat(desk.unreported(SUNRISE)).containsExactly("b-X");
        assertThat(reports.warnings()).isEmpty();
        assertThatThrownBy(() -> reports.upload(SUNRISE)).hasMessageContaining("no row that can be sent");
        assertThat(reports.release(b).state()).isEqualTo(QueuedRow.State.REFUSED);
    }

    @Test
    void aWarningStillReportsTheRow() {
        register("a");
        desk.tmdb.fail("a-X", 3610);
        tick(reports);
        assertThat(desk.files())
                .singleElement()
                .returns(State.ACCEPTED, LordnUpload::state)
                .returns(1, LordnUpload::warnings);
        assertThat(desk.unreported(SUNRISE)).isEmpty();
    }

    @Test
    void aRefusedUploadIsShownAndItsRowsGoLater() throws IOException {
        register("a");
        LordnReports locked = desk.start(desk.store, "alpha: {ianaId: 9990}", "wrong");
        tick(locked);
        assertThat(locked.warnings()).singleElement().asString().contains("401");
        desk.pass("PT3H");
        tick(reports);
        assertThat(states()).containsExactly(State.FAILED, State.ACCEPTED);
    }

    @Test
    void aLogThatNeverComesDoesNotBlockTheZone() {
        register("a");
        desk.tmdb.holdLogs(true);
        tick(reports);
        desk.pass("PT6H");
        reports.runDue();
        desk.tmdb.holdLogs(false);
        tick(reports);
        assertThat(states()).containsExactly(State.FAILED, State.ACCEPTED);
    }

    @Test
    void theLogOfAnotherFileWithTheSameTimeReportsNothing(@TempDir Path folder) throws IOException {
        register("a");
        tick(reports);
        // As after restoring a backup: this store has forgotten a file that the TMDB has.
        try (Store restored = Store.open(StoreSettings.sqlite(folder.resolve("restored.db")))) {
            restored.change(tables -> tables.lordnRows()
                    .insert(new LordnRow(
                            0,
                            "example",
                            LordnRow.Kind.SUNRISE,
                            "b-X",
                            DomainName.of("b.example"),
                            "1-65535",
                            new RegistrarId("alpha"),
                            START,
                            null,
                            null)));
            LordnReports again = desk.start(restored, "alpha: {ianaId: 9990}", "secret");
            tick(again);
            assertThat(again.rows(SUNRISE)).hasSize(1);
            assertThat(again.warnings()).singleElement().asString().contains("a-X, which is not in the file");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b-X", "a\nb-X", "a\r-X", "\"a\"-X", "a b-X", "=1+1", "a\u2028-X", ""})
    void aFieldThatWouldBreakTheCsvIsHeldBackUntilCorrected(String roid) {
        desk.add(new LordnRow(
                0,
                "example",
                LordnRow.Kind.SUNRISE,
                roid,
                DomainName.of("a.example"),
                "1-65535",
                new RegistrarId("alpha"),
                START,
                null,
                null));
        tick(reports);
        assertThat(reports.export(SUNRISE)).hasLineCount(2);
        assertThat(reports.warnings()).singleElement().asString().contains("ROID cannot stand");

        long id = reports.rows(SUNRISE).get(0).id();
        assertThatThrownBy(() -> reports.correct(id, new Correction("a-X", roid, null, null, null, null)))
                .hasMessageContaining("proofId");
        reports.correct(id, new Correction("a-X", null, null, null, null, null));
        tick(reports);
        assertThat(desk.received()).containsExactly("a-X");
    }
}
