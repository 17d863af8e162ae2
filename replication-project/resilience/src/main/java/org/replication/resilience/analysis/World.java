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
import org.replication.resilience.analysis.SolvedCountries.Line;
import org.replication.resilience.data.CountryFile;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.CountryRisk;
import org.replication.resilience.model.Model;
import org.replication.resilience.model.Scenario;

/** Every country under one scenario. */
final class World {
    private static final double BILLION = 1e9;

    private final Map<String, List<Line>> countries;

    private World(Map<String, List<Line>> countries) {
        this.countries = countries;
    }

    static World solve(StepContext context, Scenario scenario) throws IOException, InterruptedException {
        return solve(context, scenario, iso3 -> 1);
    }

    /**
     * Solves side by side those countries that the step does not remember.
     *
     * @param savings what each country's savings are multiplied by
     */
    static World solve(StepContext context, Scenario scenario, ToDoubleFunction<String> savings)
            throws IOException, InterruptedException {
        SolvedCountries memo = new SolvedCountries(context.memo());
        Map<String, List<Line>> remembered = memo.load();
        Model model = new Model(scenario);
        // A record's text holds every value, and will hold any that is added.
        String settings = scenario.toString();
        Map<String, List<Line>> countries = new LinkedHashMap<>();
        Map<String, Future<List<Line>>> pending = new LinkedHashMap<>();
        ExecutorService threads = Executors.newFixedThreadPool(context.cpus());
        try {
            for (CountryFile file : CountryFile.all(context)) {
                double factor = savings.applyAsDouble(file.iso3());
                String key = SolvedCountries.key(settings + factor, file);
                countries.put(key, remembered.getOrDefault(key, List.of()));
                if (!remembered.containsKey(key)) {
                    pending.put(
                            key,
                            threads.submit(() -> lines(model.risk(file.read().withLiquidityTimes(factor)), scenario)));
                }
            }
            int done = 0;
            for (Map.Entry<String, Future<List<Line>>> next : pending.entrySet()) {
                countries.put(next.getKey(), next.getValue().get());
                context.progress(++done, pending.size());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof StepException fault) {
                throw fault;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            threads.shutdownNow();
        }
        memo.save(countries);
        context.log(pending.size() + " of " + countries.size() + " countries solved, "
                + (countries.size() - pending.size()) + " unchanged");
        return new World(countries);
    }

    private static List<Line> lines(CountryRisk risk, Scenario scenario) {
        List<Line> lines = new ArrayList<>();
        for (CountryTables table : CountryTables.values()) {
            table.rows(risk, scenario).forEach(cells -> lines.add(new Line(table, cells)));
        }
        return lines;
    }

    Sheet sheet(CountryTables table) {
        Sheet sheet = Sheet.of(table.columns);
        for (List<Line> lines : countries.values()) {
            for (Line line : lines) {
                if (line.table() == table) {
                    sheet.add(line.cells().toArray());
                }
            }
        }
        return sheet;
    }

    Outcome outcome() {
        return Outcome.of(
                sheet(CountryTables.RESULTS).rows(),
                sheet(CountryTables.RECOVERY).rows());
    }

    /** Billion dollars a year. */
    double wellbeingLoss() {
        return sum(CountryTables.RESULTS, row -> row.number("dWtot_currency")) / BILLION;
    }

    /** One row, with money in billions a year. */
    Sheet totals(String name, String title) {
        double assets = sum(CountryTables.RESULTS, row -> row.number("dk_tot")) / BILLION;
        double wellbeing = wellbeingLoss();
        double aid = sum(CountryTables.RESULTS, row -> row.number("average_aid_cost_pc") * row.number("pop")) / BILLION;
        int events = (int) sum(CountryTables.EVENTS, row -> row.number("events"));
        Sheet sheet =
                Sheet.of("scenario title countries events asset_loss wellbeing_loss aid_cost resilience loss_ratio");
        sheet.add(
                name, title, countries.size(), events, assets, wellbeing, aid, assets / wellbeing, wellbeing / assets);
        return sheet;
    }

    /** A plain loop, since how a stream compensates its sums differs between versions of Java. */
    private double sum(CountryTables table, ToDoubleFunction<Row> value) {
        double sum = 0;
        for (Row row : sheet(table).rows()) {
            sum += value.applyAsDouble(row);
        }
        return sum;
    }
}
