package org.launchgate.link;

import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One HTTP request to the registry.
 *
 * @param path added to the backend's URL
 * @param body null for a GET
 */
public record HttpCall(
        String path, Map<String, String> headers, @Nullable ByteBuffer body) {}
