package org.replication.resilience;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.replication.api.FolderContext;
import org.replication.plugin.Replication;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Transcript;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.CountryRisk;
import org.replication.resilience.model.EventLoss;
import org.replication.resilience.model.Model;
import org.replication.resilience.model.PlainSolver;
import org.replication.resilience.model.Scenario;
import org.replication.resilience.preprocess.ProcessedData;
import org.replication.resilience.scenario.ScenarioFile;

/**
 * The Java side of {@code benchmarks/resilience.sh}. Given the study's folder and its data it times the solver against
 * the plain one; given a third folder it builds the study there, without Maven.
 */
public final class ResilienceBenchmark {
    private record Solved(double cpu, List<CountryRisk> risks) {}

    private ResilienceBenchmark() {}

    public static void main(String[] args) {
        Path study = Path.of(args[0]);
        Path data = Path.of(args[1]);
        if (args.length > 2) {
            Replication.verify(new Settings(study).data(data).out(Path.of(args[2])), new Transcript());
        } else {
            solvers(study, data);
        }
    }

    private static void solvers(Path study, Path data) {
        FolderContext context = new FolderContext(study, data, data.resolve("out"));
        Scenario baseline =
                ScenarioFile.read(context.input("scenarios/baseline.yaml")).scenario();
        List<Country> countries = new ProcessedData(context)
                .countries((iso3, file) -> {}).stream()
                        .filter(country -> !country.iso3().equals("THA"))
                        .toList();
        Solved plain = solve(countries, baseline, new PlainSolver(baseline)::losses);
        Solved cold = solve(countries, baseline, new Model(baseline)::losses);
        Solved warm = solve(countries, baseline, new Model(baseline)::losses);
        double gap = 0;
        for (int i = 0; i < countries.size(); i++) {
            gap = Math.max(
                    gap,
                    Math.abs(cold.risks().get(i).resilience()
                                    / plain.risks().get(i).resilience()
                            - 1));
        }
        if (!(gap < 1e-6)) {
            throw new IllegalStateException("The solvers disagree by " + gap);
        }
        print("Baseline of %d countries on one thread; resilience agrees to %.0e", countries.size(), gap);
        print("  plain solver         %6.2f CPU s", plain.cpu());
        print(
                "  solver, first run    %6.2f CPU s  %5.1f times as fast (target 12)",
                cold.cpu(), plain.cpu() / cold.cpu());
        print("  solver, second run   %6.2f CPU s  %5.1f times as fast", warm.cpu(), plain.cpu() / warm.cpu());
    }

    /** The time is the whole process's, so it includes the JIT compiler and the garbage collector. */
    private static Solved solve(List<Country> countries, Scenario scenario, Function<Country, List<EventLoss>> solver) {
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long start = system.getProcessCpuTime();
        List<CountryRisk> risks = countries.stream()
                .map(country -> new CountryRisk(country, scenario, solver.apply(country)))
                .toList();
        return new Solved((system.getProcessCpuTime() - start) / 1e9, risks);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
