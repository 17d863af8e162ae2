package org.replication.plugin.inputs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.replication.plugin.files.SafeFiles;

/** Checks files of ten times the heap, and again unchanged. Its argument is the heap in MB. */
final class ChecksBenchmark {
    private ChecksBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        long heap = arguments.length > 0 ? Long.parseLong(arguments[0]) : 64;
        System.out.println(
                "| File | Rows | Size ÷ heap | First check | Unchanged | First ÷ unchanged |\n| --- | --- | --- | --- | --- | --- |");
        for (String file : List.of("large.csv", "large.dta")) {
            Path study = Files.createTempDirectory("checks");
            try {
                LargeCheck check = LargeCheck.write(study, file, 10 * heap << 20);
                double first = cpuSeconds(check, heap);
                double again = cpuSeconds(check, heap);
                double ratio = (double) Files.size(study.resolve(file)) / (heap << 20);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %,d | %.1f | %.1f s | %.1f s | %.0f |%n",
                        file,
                        check.rows(),
                        ratio,
                        first,
                        again,
                        first / again);
            } finally {
                SafeFiles.delete(study);
            }
        }
    }

    private static double cpuSeconds(LargeCheck check, long heap) throws Exception {
        String printed = check.validate("", "-Xmx" + heap + "m");
        if (!printed.contains(check.lastFinding())) {
            throw new IllegalStateException("The check did not reach the last row:\n" + printed);
        }
        return Long.parseLong(printed.substring(printed.lastIndexOf("cpu ") + 4).strip()) / 1000.0;
    }
}
