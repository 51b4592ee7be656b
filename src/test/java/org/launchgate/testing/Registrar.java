package org.launchgate.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import org.launchgate.client.EppClient;
import org.launchgate.client.EppReply;
import org.launchgate.epp.SchemaSet;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.LaunchXml;
import org.xml.sax.SAXException;

/** A client of the gateway that holds each answer against the schemas: the published ones if they are at hand. */
public final class Registrar implements AutoCloseable {
    private static final Schema OUTPUT = SchemaSet.forOutput();

    private final EppClient client;

    Registrar(EppClient client) {
        this.client = client.using(Commands.PREFIXES);
    }

    /** The client underneath, which validates nothing. */
    public EppClient raw() {
        return client;
    }

    public EppReply send(String frame) {
        EppReply reply = client.send(frame);
        try {
            OUTPUT.newValidator().validate(new StreamSource(new ByteArrayInputStream(reply.bytes())));
        } catch (SAXException | IOException e) {
            throw new AssertionError("not schema-valid: " + reply.xml(), e);
        }
        return reply;
    }

    public EppReply expect(int code, String frame) {
        EppReply reply = send(frame);
        assertThat(reply.code()).as("%s%nanswers%n%s", reply.xml(), frame).isEqualTo(code);
        return reply;
    }

    /** Applies in launch-1.0, and returns the application's id. */
    public String apply(String name, String phase, String... proofs) {
        return expect(1001, Commands.create(name, LaunchXml.create(phase, proofs)))
                .text("launch:applicationID");
    }

    public List<String> grace(String name) {
        return expect(1000, Commands.info(name)).texts("rgp:rgpStatus/@s");
    }

    /** Reads and acknowledges every poll message. */
    public List<EppReply> drain() {
        List<EppReply> messages = new ArrayList<>();
        for (EppReply next = send(Commands.poll()); next.code() == 1301; next = send(Commands.poll())) {
            expect(1000, Commands.ack(next.text("epp:msgQ/@id")));
            messages.add(next);
        }
        return messages;
    }

    public void logOut() {
        expect(1500, Commands.logout());
        assertThat(client.closedByServer()).isTrue();
    }

    @Override
    public void close() {
        client.close();
    }
}
