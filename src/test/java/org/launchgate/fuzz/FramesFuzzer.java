package org.launchgate.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.ByteBuffer;
import org.launchgate.link.Frames;

/** However the bytes are cut up, they give the frames that their lengths say, and at most one refusal, last. */
public final class FramesFuzzer {
    private static final int LIMIT = 300;

    private FramesFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        int piece = 1 + Byte.toUnsignedInt(input[0]);
        EmbeddedChannel channel = new EmbeddedChannel(new Frames(LIMIT));
        for (int at = 1; at < input.length; at += piece) {
            channel.writeInbound(Unpooled.copiedBuffer(input, at, Math.min(piece, input.length - at)));
        }
        channel.finish();

        ByteBuffer rest = ByteBuffer.wrap(input, 1, input.length - 1);
        while (rest.remaining() >= 4) {
            int length = rest.getInt();
            if (length < 4 || length > LIMIT) {
                assertThat(channel.<Object>readInbound()).isInstanceOf(Frames.Refused.class);
                break;
            }
            if (rest.remaining() < length - 4) {
                break;
            }
            byte[] content = new byte[length - 4];
            rest.get(content);
            assertThat(channel.<byte[]>readInbound()).isEqualTo(content);
        }
        assertThat(channel.inboundMessages()).isEmpty();
    }
}
