package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.MISSING;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/**
 * How Muslim and Traditional teenagers differ from Christian ones in each control.
 *
 * <p>Regressors, effects and clusters are the same for everybody of one cohort, neighbourhood and religion. A
 * regression on the weighted means of those cells therefore has the coefficients and the cluster scores of the one on
 * persons, with a hundredth of the rows. Only the small-sample factor has to be put right.
 */
public final class Balance implements Step {
    private static final String COLUMNS = "fe var level religion b se N";

    /** A count, or the dummy of one level. */
    private record Outcome(Control control, int level) {}

    private record Key(String iso, int cohort, int neighbourhood, Religion religion) {}

    /** The sum of each outcome, and last the number of persons. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and added to in place.
    private record Cell(Key key, double[] sums) {
        double persons() {
            return sums[sums.length - 1];
        }
    }

    @Override
    public void run(StepContext context) throws IOException {
        Censuses censuses = Censuses.of(context);
        if (!Needs.geography(context, censuses)) {
            return;
        }
        List<Teen> teens = Teens.of(censuses).rows();
        ToDoubleFunction<String> weight = Populations.read(context).weights(teens, Teen::iso);
        Results.write(context, "balance", balance(teens, weight));
        Rows bySex = new Rows("sample " + COLUMNS);
        for (Sex sex : List.of(Sex.BOYS, Sex.GIRLS)) {
            for (Row row : balance(
                    teens.stream().filter(teen -> sex.holds(teen.male())).toList(), weight)) {
                bySex.add(sex.key(), row.cells(COLUMNS));
            }
        }
        Results.write(context, "balance_by_sex", bySex);
    }

    static Rows balance(List<Teen> teens, ToDoubleFunction<String> weight) {
        List<Outcome> outcomes = outcomes(teens);
        List<Cell> cells = cells(teens, outcomes);
        Rows rows = new Rows(COLUMNS);
        for (boolean withinDistricts : new boolean[] {false, true}) {
            List<Cell> pooled = withinDistricts ? cells : byCohort(cells);
            for (Outcome outcome : outcomes) {
                int at = outcomes.indexOf(outcome);
                Regression<Cell> model = Regression.of(pooled, cell -> cell.sums()[at] / cell.persons())
                        .weighted(cell ->
                                cell.persons() * weight.applyAsDouble(cell.key().iso()))
                        .absorbing(cell -> cell.key().cohort())
                        .clusteredBy(cell -> cell.key().cohort());
                for (Religion religion : Religion.AGAINST_CHRISTIANS) {
                    model.on(religion.key(), cell -> cell.key().religion() == religion ? 1 : 0);
                }
                if (withinDistricts) {
                    // Neighbourhoods would explain urban status entirely, so it is compared within districts.
                    int parts = outcome.control() == Control.URBAN ? 3 : 1;
                    model.absorbing(cell -> cell.key().neighbourhood() / parts);
                }
                // The authors' dummy for heads of household is never set.
                boolean never = outcome.control().name(outcome.level()).contains("rh_head")
                        || pooled.stream().allMatch(cell -> cell.sums()[at] == 0);
                Optional<Regression.Result> fit = never ? Optional.empty() : model.lfe();
                for (Religion religion : Religion.AGAINST_CHRISTIANS) {
                    double empty = never ? 0 : Double.NaN;
                    Coefficient estimate = fit.map(found -> onPersons(found, religion, teens.size()))
                            .orElse(new Coefficient(empty, empty, teens.size()));
                    rows.add(
                            withinDistricts ? "cbd+dur" : "cbd",
                            outcome.control().name(outcome.level()),
                            religion.key(),
                            estimate.cells());
                }
            }
        }
        return rows;
    }

    private static Coefficient onPersons(Regression.Result fit, Religion religion, int persons) {
        Coefficient onCells = fit.estimate(religion.key());
        double wanted = (persons - 1.0) / (persons - fit.fit().terms().size() - 1.0);
        double applied = (onCells.n() - 1.0) / (onCells.n() - fit.fit().terms().size() - 1.0);
        return new Coefficient(onCells.b(), onCells.se() * Math.sqrt(wanted / applied), persons);
    }

    private static List<Outcome> outcomes(List<Teen> teens) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Control control : Control.EACH) {
            BitSet levels = new BitSet();
            switch (control) {
                case LIVES_WITH -> levels.set(1, Control.ARRANGEMENTS.size() + 1);
                case RELATION -> levels.set(1, Control.RELATIONS.size() + 1);
                default -> teens.forEach(teen -> levels.set(control.isCount() ? 0 : teen.control(control) + 1));
            }
            levels.stream().forEach(level -> outcomes.add(new Outcome(control, level - 1)));
        }
        return outcomes;
    }

    private static List<Cell> cells(List<Teen> teens, List<Outcome> outcomes) {
        Map<Outcome, Integer> places = new HashMap<>();
        outcomes.forEach(outcome -> places.put(outcome, places.size()));
        Map<Key, Cell> cells = new LinkedHashMap<>();
        for (Teen teen : teens) {
            Key key = new Key(
                    teen.iso(),
                    teen.peers().cohort(),
                    teen.neighbourhood(),
                    teen.peers().religion());
            double[] sums = cells.computeIfAbsent(key, absent -> new Cell(key, new double[outcomes.size() + 1]))
                    .sums();
            for (Control control : Control.EACH) {
                int value = teen.control(control);
                int at = Objects.requireNonNull(places.get(new Outcome(control, control.isCount() ? MISSING : value)));
                sums[at] += control.isCount() ? value : 1;
            }
            sums[outcomes.size()]++;
        }
        return List.copyOf(cells.values());
    }

    private static List<Cell> byCohort(List<Cell> cells) {
        Map<Key, Cell> pooled = new LinkedHashMap<>();
        for (Cell cell : cells) {
            Key key =
                    new Key(cell.key().iso(), cell.key().cohort(), 0, cell.key().religion());
            double[] sums = pooled.computeIfAbsent(key, absent -> new Cell(key, new double[cell.sums().length]))
                    .sums();
            Arrays.setAll(sums, at -> sums[at] + cell.sums()[at]);
        }
        return List.copyOf(pooled.values());
    }
}
