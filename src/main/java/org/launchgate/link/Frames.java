package org.launchgate.link;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.RefusedException;

/** RFC 5734 framing. Passes on each frame's content as a byte array, or one {@link Refused} and then nothing. */
public final class Frames extends ByteToMessageDecoder {
    private static final int HEADER = 4;
    private static final int SMALL = 32 << 10;

    /** Large frames that are still arriving share this much memory, so that slow senders cannot use it all. */
    private static final Semaphore ARRIVING_BYTES =
            new Semaphore((int) Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 30));

    private final int limit;
    private int reserved;
    private boolean refused;

    public record Refused(RefusedException refusal) {}

    /** @param limit the most bytes in a frame, its header included */
    public Frames(int limit) {
        this.limit = limit;
    }

    public static ByteBuf encode(ByteBufAllocator allocator, byte[] content) {
        return allocator
                .ioBuffer(HEADER + content.length)
                .writeInt(HEADER + content.length)
                .writeBytes(content);
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        if (refused) {
            in.skipBytes(in.readableBytes());
            return;
        }
        if (in.readableBytes() < HEADER) {
            return;
        }
        long length = in.getUnsignedInt(in.readerIndex());
        if (length < HEADER || length > limit) {
            refuse(in, out, Refusal.BAD_FRAME.because(limit));
        } else if (in.readableBytes() >= length) {
            byte[] content = new byte[(int) length - HEADER];
            in.skipBytes(HEADER).readBytes(content);
            unreserve();
            out.add(content);
        } else if (length > SMALL && reserved == 0) {
            if (ARRIVING_BYTES.tryAcquire((int) length)) {
                reserved = (int) length;
            } else {
                refuse(in, out, Refusal.BUSY.because());
            }
        }
    }

    private void refuse(ByteBuf in, List<Object> out, RefusedException refusal) {
        refused = true;
        in.skipBytes(in.readableBytes());
        out.add(new Refused(refusal));
    }

    private void unreserve() {
        if (reserved > 0) {
            ARRIVING_BYTES.release(reserved);
            reserved = 0;
        }
    }

    @Override
    protected void handlerRemoved0(ChannelHandlerContext context) {
        unreserve();
    }
}
