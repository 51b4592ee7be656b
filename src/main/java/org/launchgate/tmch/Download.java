package org.launchgate.tmch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Where a list is fetched from, and where its last good copy is kept.
 *
 * @param keys if given, the list must come with a detached signature by one of them
 */
record Download(
        URI url,
        Http http,
        boolean withCredentials,
        @Nullable PgpKeys keys,
        Path lastGood) {
    private static final long LARGEST_LIST = 512L << 20;
    private static final long LARGEST_UNSIGNED = 16L << 20;
    private static final long LARGEST_SIGNATURE = 64L << 10;

    /** Fills the file, durably. Returns only if the download is whole and, where that is required, signed. */
    void fetchInto(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            // A CRL is parsed in memory, before anything vouches for it.
            http.download(
                    url,
                    withCredentials,
                    Channels.newOutputStream(channel),
                    keys == null ? LARGEST_UNSIGNED : LARGEST_LIST);
            channel.force(true);
        }
        if (keys != null) {
            ByteArrayOutputStream signature = new ByteArrayOutputStream();
            http.download(signatureUrl(), withCredentials, signature, LARGEST_SIGNATURE);
            keys.verify(file, signature.toByteArray());
        }
    }

    private URI signatureUrl() {
        String path = url.getRawPath().replaceFirst("(?i)\\.csv$", "") + ".sig";
        String query = url.getRawQuery() == null ? "" : "?" + url.getRawQuery();
        return URI.create(url.getScheme() + "://" + url.getRawAuthority() + path + query);
    }
}
