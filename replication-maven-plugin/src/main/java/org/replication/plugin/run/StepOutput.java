package org.replication.plugin.run;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Sends what a step prints inside Maven's JVM to the step's log, and all else where it went before. */
final class StepOutput extends OutputStream {
    private static final InheritableThreadLocal<AtomicReference<PrintStream>> LOG = new InheritableThreadLocal<>();
    private static final Deque<PrintStream> ORIGINALS = new ArrayDeque<>();
    private static int steps;

    private final PrintStream usual;

    private StepOutput(PrintStream usual) {
        this.usual = usual;
    }

    static <T> T capture(PrintStream log, Supplier<T> step) {
        AtomicReference<PrintStream> current = new AtomicReference<>(log);
        LOG.set(current);
        enter();
        try {
            return step.get();
        } finally {
            leave();
            // Pool threads that the step started keep the reference.
            current.set(null);
            LOG.remove();
        }
    }

    private static synchronized void enter() {
        if (steps++ == 0) {
            ORIGINALS.push(System.out);
            ORIGINALS.push(System.err);
            System.setOut(new PrintStream(new StepOutput(System.out), true, StandardCharsets.UTF_8));
            System.setErr(new PrintStream(new StepOutput(System.err), true, StandardCharsets.UTF_8));
        }
    }

    private static synchronized void leave() {
        if (--steps == 0) {
            System.setErr(ORIGINALS.pop());
            System.setOut(ORIGINALS.pop());
        }
    }

    @Override
    public void write(int oneByte) {
        target().write(oneByte);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        target().write(bytes, offset, length);
    }

    @Override
    public void flush() {
        target().flush();
    }

    private PrintStream target() {
        AtomicReference<PrintStream> current = LOG.get();
        return Objects.requireNonNullElse(current == null ? null : current.get(), usual);
    }
}
