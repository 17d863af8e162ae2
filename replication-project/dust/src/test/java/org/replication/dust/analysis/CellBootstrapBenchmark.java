package org.replication.dust.analysis;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.replication.api.FolderContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.dust.preprocess.MergeCellRows;
import org.replication.dust.standin.CellTables;
import org.replication.formats.Tables;
import org.replication.stats.Data;
import org.replication.stats.Draws;
import org.replication.stats.LinearFit;
import org.replication.stats.Model;
import org.replication.stats.Resampling;

/**
 * CPU time of the cell regression's 1,000 bootstrap fits, against general-purpose fits of the unmerged table. Takes the
 * study's data folder; without it, makes a table of about the authors' size.
 */
public final class CellBootstrapBenchmark {
    private static final int ROUNDS = 1000;
    private static final int PLAIN_FITS = 3;

    private CellBootstrapBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path out = Files.createTempDirectory("dust-benchmark");
        try {
            FolderContext context = new FolderContext(out, arguments.length > 0 ? Path.of(arguments[0]) : out, out)
                    .withParam("rounds", String.valueOf(ROUNDS));
            if (arguments.length == 0) {
                Tables.write(context, Inputs.CELLS, CellTables.rain(522, 24, Draws.seeded(1)));
            }
            run(context, arguments.length == 0 ? "made-up table" : "table in " + arguments[0]);
        } finally {
            try (Stream<Path> files = Files.walk(out)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void run(FolderContext context, String origin) {
        double merging = seconds(() -> new MergeCellRows().run(context));
        double drawing = seconds(() -> new BootstrapCells().run(context));
        CellTable cells = CellTable.read(context);
        Rows summary = Rows.read(context, "{out}/results/fig4_cell_bootstrap_rerun.csv");

        Data rows = Data.of(Tables.read(context.input(Inputs.CELLS)));
        Model<LinearFit> model = PlainCellRegression.model().withoutErrors();
        double expected = model.fit(rows).coefficient("rain_bod");
        double plain = seconds(() -> Resampling.of(PLAIN_FITS, 1)
                        .threads(1)
                        .values(draws ->
                                model.fit(rows.rows(draws.rows(rows.size()))).coefficient("rain_bod")))
                / PLAIN_FITS;

        print("%s: %,d rows, %,d distinct", origin, cells.total(), cells.size());
        print(
                "coefficient: %.10f plain, %.10f merged",
                expected, new CellBootstrap(cells).coefficient(cells.weights(cells.repeats)));
        print(
                "draws: mean %.4f, sd %.4f, sandwich error %.4f",
                summary.number("mean"), summary.number("sd"), summary.number("sandwich_se"));
        print("reading and merging the table   %8.1f CPU s", merging);
        print("bootstrap step, %,d fits      %8.1f CPU s", ROUNDS, drawing);
        print("one plain fit of a resample     %8.1f CPU s", plain);
        print("plain fits / ours, with merging %8.0f times", ROUNDS * plain / (merging + drawing));
    }

    /** Of the whole process, so the compiler and the garbage collector count too. */
    private static double seconds(Runnable work) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long start = system.getProcessCpuTime();
        work.run();
        return (system.getProcessCpuTime() - start) / 1e9;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
