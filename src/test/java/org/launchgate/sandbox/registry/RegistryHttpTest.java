package org.launchgate.sandbox.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.launchgate.client.EppReply;
import org.launchgate.sandbox.Commands;
import org.launchgate.sandbox.DomainOrder;

class RegistryHttpTest extends RegistryCase {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    @Test
    void httpXmlKeepsASessionByItsCookie() throws Exception {
        assertThat(postXml(Commands.hello()).body()).contains("<greeting>");
        assertThat(postXml(Commands.login("alpha", List.of())).body()).contains("code=\"1000\"");
        registry.once("create", "a.example", Fault.doAndHangUp());
        assertThatThrownBy(() -> postXml(Commands.create("a.example"))).isInstanceOf(IOException.class);
        assertThat(postXml(Commands.info("a.example")).body()).contains("code=\"1000\"");
        assertThat(postXml(Commands.logout()).headers().firstValue("Epp-Session"))
                .contains("close");
        assertThat(postXml(Commands.poll()).body()).contains("code=\"2002\"");
        assertThat(registry.httpCalls().get(0).headers().get("x-forwarded-for")).isEqualTo("192.0.2.7");
    }

    @Test
    void httpFormWantsEachFrameAtItsOwnPath() throws Exception {
        assertThat(send(form("/session/hello")).body()).contains("<greeting>");
        assertThat(postForm("/command/login", Commands.login("alpha", List.of()))
                        .statusCode())
                .isEqualTo(400);
        assertThat(postForm("/session/login", Commands.login("alpha", List.of()))
                        .body())
                .contains("code=\"1000\"");
        String create = Commands.create(new DomainOrder("a.example").password("Grüße-1"));
        assertThat(postForm("/command/create", create).body()).contains("code=\"1000\"");
        assertThat(domain("a.example").password()).isEqualTo("Grüße-1");
    }

    private HttpResponse<String> postXml(String frame) throws Exception {
        return send(HttpRequest.newBuilder(registry.serveHttpXml())
                .headers("Content-Type", "application/epp+xml", "X-Forwarded-For", "192.0.2.7")
                .POST(HttpRequest.BodyPublishers.ofString(frame)));
    }

    private HttpResponse<String> postForm(String path, String frame) throws Exception {
        String transaction = new EppReply(frame.getBytes(UTF_8), Commands.PREFIXES).text("epp:clTRID");
        String body = Map.of("frame", frame, "raw_frame", frame, "clTRID", transaction).entrySet().stream()
                .map(field -> "--cut\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                        .formatted(field.getKey(), field.getValue()))
                .collect(Collectors.joining("", "", "--cut--\r\n"));
        return send(form(path)
                .header("Content-Type", "multipart/form-data; boundary=cut")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private HttpRequest.Builder form(String path) {
        return HttpRequest.newBuilder(URI.create(registry.serveHttpForm() + path))
                .header("Cookie", "session=00ff");
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return http.send(request.timeout(TIMEOUT).build(), HttpResponse.BodyHandlers.ofString());
    }
}
