package org.launchgate.config;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the two ports that the gateway opens: {@code listen} and {@code admin}. */
final class ListenKeys {
    static final int EPP_PORT = 700;
    private static final Pattern NETWORK = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?");

    private ListenKeys() {}

    static ListenSettings listen(Entry listen) {
        Entry tls = listen.get("tls");
        Entry requirePinning = listen.get("requirePinning");
        ListenSettings settings = new ListenSettings(
                listen.get("host").or(Values::host, "0.0.0.0"),
                listen.get("port").or(Values::port, EPP_PORT),
                TlsKeys.switchedOff(tls) ? null : server(tls),
                requirePinning.or(Values::flag, false),
                listen.get("proxies").items().stream().map(ListenKeys::network).toList());
        if (settings.requirePinning()) {
            requireClientCertificates(settings, requirePinning);
        }
        return settings;
    }

    static AdminSettings admin(Entry admin) {
        Entry tls = admin.get("tls");
        Entry token = admin.get("token");
        if (!token.text().matches("[!-~]([ -~]*[!-~])?")) {
            throw token.error("must fit an HTTP header: printable ASCII, with no space at either end");
        }
        return new AdminSettings(
                admin.get("host").or(Values::host, "127.0.0.1"),
                admin.get("port").or(Values::port, 7080),
                token.secret(),
                !tls.present() || TlsKeys.switchedOff(tls) ? null : server(tls));
    }

    static void requireClientCertificates(ListenSettings listen, Entry pinning) {
        TlsSettings tls = listen.tls();
        if (tls == null || tls.trusted().isEmpty()) {
            throw pinning.error("pinning needs listen.tls.clientCa, or no client is asked for a certificate");
        }
    }

    private static TlsSettings server(Entry tls) {
        return new TlsSettings(TlsKeys.identity(tls), tls.get("clientCa").or(TlsKeys::certificates, List.of()));
    }

    private static IpSubnetFilterRule network(Entry entry) {
        Matcher parts = NETWORK.matcher(entry.word());
        InetAddress address = parts.matches() ? NetUtil.createInetAddressFromIpAddressString(parts.group(1)) : null;
        if (address != null) {
            int bits = address.getAddress().length * Byte.SIZE;
            int prefix = parts.group(2) == null ? bits : Integer.parseInt(parts.group(2));
            if (prefix <= bits) {
                return new IpSubnetFilterRule(address, prefix, IpFilterRuleType.ACCEPT);
            }
        }
        throw entry.expected("an address or a network such as 192.0.2.0/24");
    }
}
