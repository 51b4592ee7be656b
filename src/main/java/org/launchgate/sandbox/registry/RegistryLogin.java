package org.launchgate.sandbox.registry;

import java.security.cert.X509Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A login that succeeded, with the client certificate of its connection and the extension URIs that it declared. */
public record RegistryLogin(String registrar, @Nullable X509Certificate certificate, List<String> extensions) {}
