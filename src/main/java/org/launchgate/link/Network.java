package org.launchgate.link;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollEventLoopGroup;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.FastThreadLocalThread;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.launchgate.epp.Blocking;

/** The gateway's threads and TLS contexts, which outlive every reload. Native where the platform allows. */
public final class Network implements AutoCloseable {
    private static final int WORKERS = 64;

    private final boolean epoll = Epoll.isAvailable();
    private final EventLoopGroup acceptor = group("acceptor", 1);
    private final EventLoopGroup loops = group("loop", Runtime.getRuntime().availableProcessors());
    private final TlsContexts tls = new TlsContexts();
    private final LargeFrames.Budget largeFrames =
            new LargeFrames.Budget(Runtime.getRuntime().maxMemory() / 8);

    /** Its queue needs no bound of its own: each session has one command under way. */
    private final ExecutorService workers =
            Executors.newFixedThreadPool(WORKERS, new DefaultThreadFactory("worker", true));

    /** Apart from those, which may all be waiting for an adapter that needs one of these. */
    private final ExecutorService routeWorkers =
            Executors.newFixedThreadPool(WORKERS, new DefaultThreadFactory("worker-for-routes", true));

    private final ExecutorService resolver =
            Executors.newSingleThreadExecutor(new DefaultThreadFactory("resolver", true));

    private static final class LoopThread extends FastThreadLocalThread implements Blocking.Forbidden {
        LoopThread(Runnable body, String name) {
            super(body, name);
        }
    }

    private EventLoopGroup group(String name, int size) {
        AtomicInteger count = new AtomicInteger();
        ThreadFactory threads = body -> new LoopThread(body, name + "-" + count.incrementAndGet());
        return epoll ? new EpollEventLoopGroup(size, threads) : new NioEventLoopGroup(size, threads);
    }

    public boolean epoll() {
        return epoll;
    }

    public EventLoopGroup acceptor() {
        return acceptor;
    }

    public EventLoopGroup loops() {
        return loops;
    }

    public Executor workers() {
        return workers;
    }

    /** For the operator's own steps that wait. */
    public Executor routeWorkers() {
        return routeWorkers;
    }

    public TlsContexts tls() {
        return tls;
    }

    public LargeFrames.Budget largeFrames() {
        return largeFrames;
    }

    Class<? extends SocketChannel> socketType() {
        return epoll ? EpollSocketChannel.class : NioSocketChannel.class;
    }

    /** Off the event loop, since the JDK's name lookup blocks. */
    CompletableFuture<InetSocketAddress> resolve(URI address) {
        return CompletableFuture.supplyAsync(
                () -> new InetSocketAddress(address.getHost(), address.getPort()), resolver);
    }

    @Override
    public void close() {
        workers.shutdownNow();
        routeWorkers.shutdownNow();
        resolver.shutdownNow();
        acceptor.shutdownGracefully(0, 2, TimeUnit.SECONDS).awaitUninterruptibly();
        loops.shutdownGracefully(0, 2, TimeUnit.SECONDS).awaitUninterruptibly();
    }
}
