package org.launchgate.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** RFC 5734 framing on blocking streams: four bytes of length, which count themselves, then the XML. */
public final class WireFrames {
    private static final int HEADER_BYTES = 4;
    private static final int LARGEST = 64 << 20;

    private WireFrames() {}

    public static byte[] wrap(byte[] xml) {
        int length = HEADER_BYTES + xml.length;
        return ByteBuffer.allocate(length).putInt(length).put(xml).array();
    }

    public static byte[] wrap(String xml) {
        return wrap(xml.getBytes(UTF_8));
    }

    public static byte[] read(InputStream stream) throws IOException {
        var input = new DataInputStream(stream);
        try {
            int length = input.readInt();
            if (length < HEADER_BYTES || length > LARGEST) {
                throw new IOException("the other side is not speaking EPP: it announced a frame of "
                        + Integer.toUnsignedString(length) + " bytes");
            }
            byte[] xml = new byte[length - HEADER_BYTES];
            input.readFully(xml);
            return xml;
        } catch (EOFException e) {
            throw new EOFException("the other side closed the connection");
        }
    }
}
