package org.replication.plugin.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** All that a short command printed, and its exit code. */
public record Answer(int exitCode, String text) {
    /** Empty if it did not end in time. It writes to a file, because a pipe that nobody drains would block it. */
    public static Optional<Answer> to(ProcessBuilder command, Map<String, String> environment, Duration patience) {
        try {
            Path file = Files.createTempFile("replication", ".txt");
            try {
                setEnvironment(command, environment);
                Process process = command.redirectErrorStream(true)
                        .redirectOutput(file.toFile())
                        .start();
                process.getOutputStream().close();
                if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                    process.descendants().forEach(ProcessHandle::destroyForcibly);
                    process.destroyForcibly();
                    return Optional.empty();
                }
                return Optional.of(
                        new Answer(process.exitValue(), new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    static void setEnvironment(ProcessBuilder builder, Map<String, String> environment) {
        builder.environment().keySet().retainAll(environment.keySet());
        environment.forEach((name, value) -> {
            // Left alone, a value keeps bytes that this JVM's encoding could not decode.
            if (!value.equals(builder.environment().get(name))) {
                builder.environment().put(name, value);
            }
        });
    }
}
