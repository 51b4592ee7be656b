package org.launchgate.testing;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** Lines of a log as they are written, to look through and to wait for. */
public final class LogLines implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final List<String> lines = new ArrayList<>();
    private Runnable detach = () -> {};

    /** All that this JVM logs from now on, stack traces included. */
    public static LogLines capture() {
        LogLines log = new LogLines();
        var appender = new AppenderBase<ILoggingEvent>() {
            @Override
            protected void append(ILoggingEvent event) {
                log.add(event.getLevel() + " " + event.getFormattedMessage()
                        + ThrowableProxyUtil.asString(event.getThrowableProxy()));
            }
        };
        appender.start();
        var root = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("ROOT");
        root.addAppender(appender);
        log.detach = () -> root.detachAppender(appender);
        return log;
    }

    synchronized void add(String line) {
        lines.add(line);
        notifyAll();
    }

    public synchronized List<String> all() {
        return List.copyOf(lines);
    }

    public List<String> containing(String text) {
        return all().stream().filter(line -> line.contains(text)).toList();
    }

    /** The first line with that text, once there is one. */
    public synchronized String await(String text) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (containing(text).isEmpty()) {
            long left = deadline - System.nanoTime();
            assertThat(left).as("no line has '%s' in %s", text, lines).isPositive();
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return containing(text).get(0);
    }

    @Override
    public void close() {
        detach.run();
    }
}
