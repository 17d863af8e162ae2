package org.replication.mortality;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The whole study on stand-ins for all 119 surveys. Arguments: a scratch folder, women in each survey, and draws. */
public final class StudyBenchmark {
    private StudyBenchmark() {}

    public static void main(String[] args) throws IOException {
        var study = new StudyCopy(Path.of("replication-project/child-mortality"), Path.of(args[0]))
                .param("standInSurveys", "all")
                .param("standInWomen", args[1])
                .param("standInDraws", args[2]);
        long start = System.nanoTime();
        var results = study.verify();
        double wall = (System.nanoTime() - start) / 1e9;
        double cpu =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() / 1e9;

        Map<String, Double> seconds = new TreeMap<>();
        results.steps().forEach(step -> seconds.merge(step.task().spec().name(), step.seconds(), Double::sum));
        seconds.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(10)
                .forEach(step -> print("%-24s %7.1f s", step.getKey(), step.getValue()));
        var sizes = study.results("surveys");
        int draws = 5 * Integer.parseInt(args[2]);
        print(
                "%d surveys, %,.0f women and %,.0f births in the samples, %,d simulated fits",
                sizes.rows(), sizes.sum("women_analysis"), sizes.sum("births_analysis"), 12 * draws);
        print(
                "%d of %d exhibits made",
                results.exhibits().stream().filter(e -> !e.files().isEmpty()).count(),
                results.exhibits().size());
        print(
                "Whole study: %.0f s, %.0f CPU s, on %d cores in a heap of %.1f GB",
                wall,
                cpu,
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory() / Math.pow(2, 30));
        print(
                "A draw of 12 fits on merged rows takes %.2f of the time of Table 2's 12 fits on all rows",
                seconds.get("simulate") / draws / seconds.get("pooled"));
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
