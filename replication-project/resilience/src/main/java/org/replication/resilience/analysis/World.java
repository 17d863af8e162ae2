package org.replication.resilience.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.resilience.model.Country;
import org.replication.resilience.model.CountryRisk;
import org.replication.resilience.model.EventLoss;
import org.replication.resilience.model.Model;
import org.replication.resilience.model.Scenario;

/** Every country under one scenario. */
record World(Scenario scenario, List<CountryRisk> countries) {
    private static final double BILLION = 1e9;

    private record Solved(String key, CountryRisk risk) {}

    /** Solves side by side those countries that the step does not remember. */
    static World solve(StepContext context, Scenario scenario, List<Country> countries)
            throws IOException, InterruptedException {
        SolvedCountries memo = new SolvedCountries(context.memo());
        Map<String, List<EventLoss>> remembered = memo.load();
        Model model = new Model(scenario);
        Map<String, List<EventLoss>> current = new LinkedHashMap<>();
        List<CountryRisk> risks = new ArrayList<>();
        ExecutorService threads = Executors.newFixedThreadPool(context.cpus());
        try {
            List<Future<Solved>> pending = countries.stream()
                    .map(country -> threads.submit(() -> {
                        String key = SolvedCountries.key(scenario, country);
                        List<EventLoss> known = remembered.get(key);
                        return new Solved(
                                key, known == null ? model.risk(country) : new CountryRisk(country, scenario, known));
                    }))
                    .toList();
            for (Future<Solved> next : pending) {
                Solved solved = next.get();
                current.put(solved.key(), solved.risk().losses());
                risks.add(solved.risk());
                context.progress(risks.size(), countries.size());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof StepException fault) {
                throw fault;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            threads.shutdownNow();
        }
        memo.save(current);
        long unchanged =
                current.keySet().stream().filter(remembered::containsKey).count();
        context.log(
                (risks.size() - unchanged) + " of " + risks.size() + " countries solved, " + unchanged + " unchanged");
        return new World(scenario, risks);
    }

    /** Billion dollars a year. */
    double assetLoss() {
        return total(CountryRisk::assetLoss);
    }

    /** Billion dollars a year. */
    double wellbeingLoss() {
        return total(CountryRisk::wellbeingLoss);
    }

    /** Billion dollars a year. */
    double aidCost() {
        return total(CountryRisk::aidCost);
    }

    private double total(ToDoubleFunction<CountryRisk> perHead) {
        double sum = 0;
        for (CountryRisk country : countries) {
            sum += perHead.applyAsDouble(country) * country.economy().country().population();
        }
        return sum / BILLION;
    }
}
