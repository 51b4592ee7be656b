package org.launchgate.sandbox.registry;

import java.util.List;
import org.launchgate.names.RegistrarId;

/** What {@link LegacyRegistry#withSampleData} starts with. The first registrar sponsors the contacts and hosts. */
public final class SampleData {
    public static final List<String> REGISTRARS = List.of("alpha", "beta", "gamma");
    public static final String REGISTRANT = "holder1";
    public static final List<String> CONTACTS = List.of(REGISTRANT, "holder2", "holder3");
    public static final String NAME_SERVER = "ns1.dns.test";
    public static final List<String> HOSTS = List.of(NAME_SERVER, "ns2.dns.test");
    public static final String AUTH_INFO = "Sample-auth-7";

    private SampleData() {}

    public static String password(String registrar) {
        return new RegistrarId(registrar).value() + "-secret";
    }
}
