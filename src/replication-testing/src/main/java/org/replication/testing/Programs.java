package org.replication.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Other people's programs, as tests use them to cross-check ours. */
public final class Programs {
    private Programs() {}

    /** The program's place, if it is a path or on the PATH; otherwise the calling test is skipped. */
    public static Path require(String name) {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        for (String folder : path.split(File.pathSeparator, -1)) {
            Path program = Path.of(folder).resolve(name);
            if (Files.isRegularFile(program) && Files.isExecutable(program)) {
                return program;
            }
        }
        return abort(name + " is not installed");
    }

    /** Skips the calling test unless a Slurm was started for the tests, so that none submits to a real cluster. */
    public static void requireSlurm() {
        assumeTrue("true".equals(System.getenv("REPLICATION_TEST_SLURM")), "needs a Slurm of its own: .ci/with-slurm");
    }

    /** Runs a command that must succeed, and returns all that it printed. */
    public static String run(Path folder, String... command) throws IOException, InterruptedException {
        require(command[0]);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), () -> String.join(" ", command) + " failed:\n" + output);
        return output;
    }
}
