package org.launchgate.sandbox.registry;

import java.util.Map;

/** An HTTP request that reached the registry. Header names compare without regard to case. */
public record RegistryHttpCall(String method, String path, Map<String, String> headers) {}
