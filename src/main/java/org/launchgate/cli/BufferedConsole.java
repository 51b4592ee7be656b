package org.launchgate.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** Logs to standard output. The lines for commands are written in batches, since a write for each costs a tenth of it. */
public final class BufferedConsole extends OutputStreamAppender<ILoggingEvent> {
    private static final int FLUSH_MILLIS = 100;

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // flush reports its own failure
    public void start() {
        setOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16));
        setImmediateFlush(false);
        getContext()
                .getScheduledExecutorService()
                .scheduleWithFixedDelay(this::flush, FLUSH_MILLIS, FLUSH_MILLIS, TimeUnit.MILLISECONDS);
        super.start();
    }

    @Override
    protected void append(ILoggingEvent event) {
        super.append(event);
        if (event.getLevel().isGreaterOrEqual(Level.WARN)
                || !event.getLoggerName().equals("commands")) {
            flush();
        }
    }

    private void flush() {
        try {
            getOutputStream().flush();
        } catch (IOException e) {
            addError("cannot write the log", e);
        }
    }
}
