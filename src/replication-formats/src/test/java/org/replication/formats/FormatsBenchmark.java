package org.replication.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.replication.api.DataFile;
import org.replication.testing.Programs;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Times our readers beside pandas on the same files, each in a new process: benchmarks/run formats [ROWS [RUNS]]. */
public final class FormatsBenchmark {
    private static final String PANDAS = """
            import sys, time, pandas
            start = time.process_time()
            table = (pandas.read_stata if sys.argv[1].endswith(".dta") else pandas.read_csv)(sys.argv[1])
            end = time.process_time()
            print(end - start, len(table), table["long0"].sum(), end)
            """;

    private FormatsBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 2 && arguments[0].matches("table|warm|batches|scan")) {
            measure(arguments[0], Path.of(arguments[1]));
            return;
        }
        int rows = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2_000_000;
        int runs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3;
        Path folder = Files.createTempDirectory("formats-benchmark");
        Path dta = folder.resolve("persons.dta");
        Path csv = folder.resolve("persons.csv");
        try {
            generate(dta, rows);
            Tables.write(csv, Tables.read(dta));
            for (Path file : List.of(dta, csv)) {
                compare(file, runs);
            }
        } finally {
            Files.deleteIfExists(dta);
            Files.deleteIfExists(csv);
            Files.delete(folder);
        }
    }

    /** Like a census extract: codes, identifiers, measures and a country, with one value in fifty missing. */
    static void generate(Path file, int rows) {
        List<Variable> variables = new ArrayList<>();
        List<String> kinds = List.of("byte", "int", "long", "float", "double");
        int[] counts = {6, 4, 3, 3, 3};
        for (int kind = 0; kind < counts.length; kind++) {
            for (int i = 0; i < counts[kind]; i++) {
                variables.add(Variable.stata(kinds.get(kind) + i, kinds.get(kind)));
            }
        }
        variables.add(Variable.stata("country", "str3"));
        SplittableRandom random = new SplittableRandom(1);
        try (DtaWriter out = DtaWriter.create(file, variables, "")) {
            for (int row = 0; row < rows; row++) {
                for (Variable variable : variables.subList(0, 19)) {
                    double value = switch (variable.storage()) {
                        case "byte" -> random.nextInt(100);
                        case "int" -> random.nextInt(10_000);
                        case "long" -> random.nextInt(10_000_000);
                        case "float" -> random.nextInt(40_000) / 4.0;
                        default -> random.nextGaussian();
                    };
                    out.add(random.nextInt(50) == 0 ? Double.NaN : value);
                }
                out.add("C" + random.nextInt(60)).endRow();
            }
        }
    }

    private static void compare(Path file, int runs) throws Exception {
        // A tenth of a small trial file would not hold one batch.
        long heap = Files.size(file) < 120 << 20 ? 32 : Files.size(file) / 10 >> 20;
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put(
                "pandas", List.of(System.getProperty("python", "/usr/bin/python3"), "-c", PANDAS, file.toString()));
        commands.put("whole table", java("table", file, "-Xmx2g"));
        commands.put("table, third read", java("warm", file, "-Xmx2g"));
        commands.put("batches", java("batches", file, "-Xmx2g"));
        commands.put("scan, " + heap + " MB heap", java("scan", file, "-Xmx" + heap + "m"));
        Map<String, double[]> seconds = new LinkedHashMap<>();
        Map<String, double[]> wholes = new HashMap<>();
        Set<String> answers = new HashSet<>();
        for (int run = 0; run < runs; run++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                String[] words = Programs.run(
                                file.getParent(), command.getValue().toArray(new String[0]))
                        .strip()
                        .split(" ");
                seconds.computeIfAbsent(command.getKey(), name -> new double[runs])[run] = Double.parseDouble(words[0]);
                wholes.computeIfAbsent(command.getKey(), name -> new double[runs])[run] = Double.parseDouble(words[3]);
                answers.add(words[1] + " rows with the sum " + (long) Double.parseDouble(words[2]));
            }
        }
        if (answers.size() != 1) {
            throw new AssertionError("The readers disagree: " + answers);
        }
        System.out.printf("%s, %d MB: %s%n", file.getFileName(), Files.size(file) >> 20, answers);
        seconds.values().forEach(Arrays::sort);
        wholes.values().forEach(Arrays::sort);
        seconds.forEach((name, times) -> System.out.printf(
                Locale.ROOT,
                "  %-18s %6.2f CPU s (%.2f to %.2f)  %5.2f times as fast as pandas; whole process %5.2f s%n",
                name,
                times[runs / 2],
                times[0],
                times[runs - 1],
                seconds.get("pandas")[runs / 2] / times[runs / 2],
                wholes.get(name)[runs / 2]));
    }

    static List<String> java(String mode, Path file, String heap) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-cp",
                Arrays.stream(System.getProperty("java.class.path").split(java.io.File.pathSeparator))
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .collect(Collectors.joining(java.io.File.pathSeparator)),
                FormatsBenchmark.class.getName(),
                mode,
                file.toString());
    }

    /** Counts every thread, so class loading, compilation and garbage collection too. */
    private static void measure(String mode, Path path) {
        DataFile file = DataFile.of(path);
        if (mode.matches("table|warm")) {
            loadTablesaw();
        }
        for (int i = 0; mode.equals("warm") && i < 2; i++) {
            Tables.read(file);
        }
        double start = cpuSeconds();
        double seconds;
        long rows = 0;
        double sum = 0;
        if (mode.matches("table|warm")) {
            Table table = Tables.read(file);
            seconds = cpuSeconds() - start;
            rows = table.rowCount();
            sum = table.numberColumn("long0").sum();
        } else {
            Columns columns = mode.equals("scan")
                    ? Columns.all()
                    : Columns.all().allAs(CellType.NUMBER).as(CellType.TEXT, "country");
            try (TableReader reader =
                    TableReader.scan(file, columns, System.out::println).reusingArrays()) {
                for (Batch batch : reader) {
                    rows += batch.size();
                    for (double value : batch.doubles("long0")) {
                        sum += Double.isNaN(value) ? 0 : value;
                    }
                }
            }
            seconds = cpuSeconds() - start;
        }
        System.out.println(seconds + " " + rows + " " + sum + " " + (start + seconds));
    }

    /** Like importing pandas, this is done before the clock starts. It is in the figure for the whole process. */
    private static void loadTablesaw() {
        Table.create("empty", IntColumn.create("i"), DoubleColumn.create("d"), StringColumn.create("s"));
        double before;
        do { // Until the compiler has finished with it.
            before = cpuSeconds();
            java.util.concurrent.locks.LockSupport.parkNanos(500_000_000);
        } while (cpuSeconds() - before > 0.015);
    }

    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }
}
