package org.replication.exhibits;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.data.xy.DefaultXYDataset;
import org.replication.api.FolderContext;
import org.replication.api.Mark;

/** The CPU time of writing figures in all four formats, against JFreeChart's own PNG of a scatter plot. */
public final class ExhibitsBenchmark {
    private static final int WARM_UP = 8;
    private static final int RUNS = 8;

    private ExhibitsBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("exhibits");
        FolderContext context = new FolderContext(folder).withMark(Mark.SYNTHETIC);
        Gallery gallery = new Gallery();
        double[] x = gallery.normal(200, 0, 1);
        double[] y = gallery.normal(200, 0, 1);
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put("200 points", Figure.of(new Chart("x", "y").points(x, y)));
        figures.putAll(Gallery.figures());
        figures.put(
                "100,000 points",
                Figure.of(new Chart("x", "y").points(gallery.normal(100_000, 0, 1), gallery.normal(100_000, 0, 1))));

        Map<String, Runnable> jobs = new LinkedHashMap<>();
        figures.forEach((name, figure) -> jobs.put(name, () -> figure.write(context, "figure")));
        System.out.printf(Locale.ROOT, "First figure in this JVM: %.2f CPU s%n", seconds(jobs.get("200 points"), 1));
        Runnable plain = () -> plainPng(x, y, folder.resolve("plain.png"));
        jobs.put("JFreeChart, PNG only", plain);
        jobs.values().forEach(job -> seconds(job, WARM_UP));
        double baseline = seconds(plain, RUNS);
        System.out.printf("%-22s %8s %14s%n", "Figure", "CPU s", "x JFreeChart");
        jobs.forEach((name, job) -> {
            double cost = job == plain ? baseline : seconds(job, RUNS);
            System.out.printf(Locale.ROOT, "%-22s %8.3f %14.2f%n", name, cost, cost / baseline);
        });
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    /** The whole process is timed, so that compiling and collecting garbage count too. */
    private static double seconds(Runnable job, int runs) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long start = system.getProcessCpuTime();
        for (int i = 0; i < runs; i++) {
            job.run();
        }
        return (system.getProcessCpuTime() - start) / 1e9 / runs;
    }

    private static void plainPng(double[] x, double[] y, Path file) {
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("", new double[][] {x, y});
        try {
            ChartUtils.saveChartAsPNG(file.toFile(), ChartFactory.createScatterPlot("", "x", "y", data), 945, 745);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
