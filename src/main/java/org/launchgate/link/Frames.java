package org.launchgate.link;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;
import java.util.function.IntPredicate;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.RefusedException;

/** RFC 5734 framing. Passes on each frame's content as a byte array, or one {@link Refused} and then nothing. */
public final class Frames extends ByteToMessageDecoder {
    private static final int HEADER = 4;

    private final int limit;
    private final IntPredicate room;
    private boolean admitted;
    private boolean refused;

    public record Refused(RefusedException refusal) {}

    /** @param limit the most bytes in a frame, its header included */
    public Frames(int limit) {
        this(limit, length -> true);
    }

    /** @param room asked once for each frame, with the length of its content, as soon as that is known */
    public Frames(int limit, IntPredicate room) {
        this.limit = limit;
        this.room = room;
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
        } else if (!admitted && !room.test((int) length - HEADER)) {
            refuse(in, out, Refusal.BUSY.because());
        } else if (in.readableBytes() < length) {
            admitted = true;
        } else {
            byte[] content = new byte[(int) length - HEADER];
            in.skipBytes(HEADER).readBytes(content);
            admitted = false;
            out.add(content);
        }
    }

    private void refuse(ByteBuf in, List<Object> out, RefusedException refusal) {
        refused = true;
        in.skipBytes(in.readableBytes());
        out.add(new Refused(refusal));
    }
}
