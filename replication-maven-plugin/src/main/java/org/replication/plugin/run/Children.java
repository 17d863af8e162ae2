package org.replication.plugin.run;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts the processes of jobs so that none outlives the build. */
final class Children {
    private static final String BUILD = UUID.randomUUID().toString();
    private static final AtomicLong NUMBER = new AtomicLong();
    private static final Map<String, Process> RUNNING = new ConcurrentHashMap<>();

    /** In a session of its own a child does not hear Ctrl-C, so it cannot answer it by exiting with 0. */
    private static final List<String> APART = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(path -> new File(path).canExecute())
            .limit(1)
            .toList();

    private static volatile boolean stopping;
    private static @Nullable Process reaper;

    private Children() {}

    /** The exit code; empty if the time ran out. */
    static OptionalInt run(ProcessBuilder builder, Optional<Duration> timeout)
            throws IOException, InterruptedException {
        String token = BUILD + "-" + NUMBER.incrementAndGet();
        builder.environment().put(Reaper.VARIABLE, token);
        Process process = start(builder.command(apart(builder.command())), token);
        boolean well = false;
        try {
            process.getOutputStream().close();
            if (!process.waitFor(timeout.map(Duration::toMillis).orElse(Long.MAX_VALUE), TimeUnit.MILLISECONDS)) {
                return OptionalInt.empty();
            }
            if (APART.isEmpty()) {
                // Time for an interrupt that the child heard first to reach this JVM too.
                Thread.sleep(100);
            }
            if (stopping) {
                throw new InterruptedException();
            }
            well = process.exitValue() == 0;
            return OptionalInt.of(process.exitValue());
        } finally {
            if (!well) {
                Reaper.end(token, Optional.of(process.toHandle()));
            }
            RUNNING.remove(token);
            tell(token, 0);
        }
    }

    private static synchronized Process start(ProcessBuilder builder, String token)
            throws IOException, InterruptedException {
        if (stopping) {
            throw new InterruptedException();
        }
        if (reaper == null) {
            List<String> command = List.of(
                    Jvm.program(),
                    "-Xmx32m",
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    Jvm.home(Reaper.class).toString(),
                    Reaper.class.getName());
            reaper = new ProcessBuilder(apart(command))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(Children::stop));
        }
        tell(token, -1);
        Process process = builder.start();
        RUNNING.put(token, process);
        tell(token, process.pid());
        return process;
    }

    private static synchronized void tell(String token, long pid) {
        try {
            if (reaper != null) {
                reaper.getOutputStream().write((token + " " + pid + "\n").getBytes(StandardCharsets.UTF_8));
                reaper.getOutputStream().flush();
            }
        } catch (IOException gone) {
            // Without the reaper, the shutdown hook still ends the children of a build that is interrupted.
        }
    }

    private static synchronized void stop() {
        stopping = true;
        RUNNING.forEach((token, process) -> Reaper.end(token, Optional.of(process.toHandle())));
        if (reaper != null) {
            reaper.destroyForcibly();
        }
    }

    private static List<String> apart(List<String> command) {
        return Stream.concat(APART.stream(), command.stream()).toList();
    }
}
