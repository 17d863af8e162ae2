package org.replication.stats;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** R's fixest on the benchmark's own rows, where the Rscript that the property {@code rscript} names has it. */
record FixestPeer(String rscript) {
    /** CPU seconds, with the first slope and its clustered error. */
    record Result(double median, double best, double slope, double error) {}

    static Optional<FixestPeer> find() throws InterruptedException {
        String rscript = System.getProperty("rscript", "Rscript");
        try {
            Process probe = new ProcessBuilder(rscript, "-e", "library(fixest)")
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return probe.waitFor() == 0 ? Optional.of(new FixestPeer(rscript)) : Optional.empty();
        } catch (IOException noR) {
            return Optional.empty();
        }
    }

    Result time(String estimator, Panel panel, int runs) throws IOException, InterruptedException {
        Path rows = Files.createTempFile("panel", ".bin");
        Path script = Files.createTempFile("time-fixest", ".R");
        try (InputStream source = FixestPeer.class.getResourceAsStream("time-fixest.R")) {
            Files.write(script, source.readAllBytes());
            write(panel, rows);
            ProcessBuilder command = new ProcessBuilder(
                            rscript, script.toString(), rows.toString(), estimator, Integer.toString(runs))
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            // Idle BLAS threads would count against fixest.
            command.environment().put("OPENBLAS_NUM_THREADS", "1");
            Process process = command.start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException("fixest failed: " + printed);
            }
            double[] numbers = Arrays.stream(printed.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new Result(numbers[0], numbers[1], numbers[2], numbers[3]);
        } finally {
            Files.delete(rows);
            Files.delete(script);
        }
    }

    private static void write(Panel panel, Path file) throws IOException {
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (double[] column : List.of(panel.y, panel.x1, panel.x2)) {
                for (double value : column) {
                    out.writeDouble(value);
                }
            }
            for (int[] column : List.of(panel.first, panel.second)) {
                for (int level : column) {
                    out.writeDouble(level);
                }
            }
        }
    }
}
