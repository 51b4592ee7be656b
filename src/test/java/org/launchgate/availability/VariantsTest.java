package org.launchgate.availability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.launchgate.client.EppReply;
import org.launchgate.launch.LaunchCase;
import org.launchgate.names.DomainName;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.registry.Fault;

/** In the rig's table, e and é are allocatable variants, and o and ö block each other. */
class VariantsTest extends LaunchCase {

    @Override
    protected void configure() {
        rig.set("zones.contest", "{variants: variants.xml, phases: [{id: rush, phase: landrush, mode: application}]}")
                .set("zones.growing", "{}");
    }

    @Test
    void onlyThePrimarysSponsorActivatesAWithheldVariant() {
        alpha.expect(1000, Commands.create("cafe.idn"));
        assertThat(state("café.idn")).isEqualTo("withheldVariant cafe.idn");
        assertThat(alpha.expect(1000, Commands.check("café.idn")).text("domain:name/@avail"))
                .isEqualTo("0");
        beta.expect(2306, Commands.create("café.idn"));

        alpha.expect(1000, Commands.create("café.idn"));
        assertThat(state("xn--caf-dma.idn")).isEqualTo("activatedVariant cafe.idn");
        assertThat(state("cafe.idn")).startsWith("unavailable");
        beta.expect(2302, Commands.create("café.idn"));
    }

    @Test
    void nobodyGetsABlockedVariantUntilThePrimaryIsGone() {
        alpha.expect(1000, Commands.create("bröte.idn"));
        assertThat(state("broté.idn")).isEqualTo("blockedVariant " + DomainName.of("bröte.idn"));
        alpha.expect(2306, Commands.create("broté.idn"));
        rig.registry.removeDomain(DomainName.of("bröte.idn").ascii());
        beta.expect(1000, Commands.create("broté.idn"));
    }

    @Test
    void theRightToAVariantFollowsTheSponsorAtTheRegistry() {
        alpha.expect(1000, Commands.create("idea.idn"));
        rig.registry.changeDomain("idea.idn", domain -> domain.withSponsor("beta"));
        alpha.expect(2306, Commands.create("idéa.idn"));
        beta.expect(1000, Commands.create("idéa.idn"));
    }

    @Test
    void aCodePointOutsideTheTableMakesAnInvalidName() {
        alpha.expect(2005, Commands.create("niño.idn"));
    }

    @Test
    void aLongestLabelMadeOfVariantsIsServedLikeAnyOther() {
        alpha.expect(1000, Commands.create("e".repeat(63) + ".idn"));
        alpha.expect(1000, Commands.create("o".repeat(55) + ".idn"));
        assertThat(state("ö".repeat(55) + ".idn")).isEqualTo("blockedVariant " + "o".repeat(55) + ".idn");
    }

    @Test
    void applicationsForVariantsAreRivalsAndOnlyOneIsAllocated() {
        String plain = alpha.apply("rose.contest", "landrush");
        String umlaut = beta.apply("röse.contest", "landrush");
        rig.decide(plain, "allocated");
        rig.decide(umlaut, "allocated");

        assertThat(List.of(rig.status(plain), rig.status(umlaut))).containsExactly("allocated", "validated");
        assertThat(rig.api("GET", "/api/applications/" + umlaut).body()).contains("is a variant of rose.contest");
    }

    @Test
    void racingCreatesOfTwoVariantsHaveOneWinner() {
        CountDownLatch release = new CountDownLatch(1);
        var arrived = rig.registry.onNext(request -> request.is("create", "moon.idn"), Fault.holdBefore(release));
        var first = CompletableFuture.supplyAsync(
                () -> alpha.send(Commands.create("moon.idn")), task -> new Thread(task).start());
        arrived.join();
        var second = CompletableFuture.supplyAsync(
                () -> beta.send(Commands.create("möön.idn")), task -> new Thread(task).start());
        release.countDown();
        assertThat(List.of(first.join().code(), second.join().code())).containsExactly(1000, 2306);
    }

    @Test
    void aChangedTableAppliesToTheNamesThatAreThere() throws IOException {
        alpha.expect(1000, Commands.create("boat.growing"));
        assertThat(state("böat.growing")).isEqualTo("available");

        String table = Files.readString(rig.folder.resolve("variants.xml"));
        rig.write("growing.xml", table);
        rig.set("zones.growing.variants", "growing.xml").reload();
        assertThat(state("böat.growing")).isEqualTo("blockedVariant boat.growing");

        rig.write("growing.xml", table.replaceAll("<var [^>]*>", ""));
        rig.reload();
        assertThat(state("böat.growing")).isEqualTo("available");
    }

    private String state(String name) {
        EppReply reply = beta.expect(1000, Commands.check(name, Commands.exAvail()));
        return String.join(" ", reply.texts("exAvail:state/@s | //exAvail:state/*"));
    }
}
