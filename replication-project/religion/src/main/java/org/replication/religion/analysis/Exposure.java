package org.replication.religion.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** How much of a better place rubs off on those who move there, by their age at the move. */
public final class Exposure implements Step {
    private static final int OLDEST = 18;
    private static final int LAST_PRIMARY_AGE = 11;

    /** Whose illiteracy defines the sample, and whether households of mixed generations stay in it. */
    private record Sample(boolean parents, boolean oneGeneration) {
        static final List<Sample> EACH = List.of(
                new Sample(false, false), new Sample(false, true), new Sample(true, false), new Sample(true, true));

        List<Movers.Move> of(List<Movers.Move> moves) {
            return moves.stream()
                    .filter(move -> !parents || move.mover().illiterateParents())
                    .filter(move -> !oneGeneration
                            || !(parents
                                    ? move.mover().mixedWithParent()
                                    : move.mover().mixed()))
                    .toList();
        }

        List<String> labels() {
            return List.of(parents ? "parents" : "old", oneGeneration ? "nomg" : "all");
        }
    }

    private record Estimation(String name, boolean own, Sex sex, boolean households) {
        static final List<Estimation> EACH = List.of(
                new Estimation("baseline", true, Sex.ALL, false),
                new Estimation("boys", true, Sex.BOYS, false),
                new Estimation("girls", true, Sex.GIRLS, false),
                new Estimation("household FE", true, Sex.ALL, true),
                new Estimation("overall", false, Sex.ALL, false));
    }

    @Override
    public void run(StepContext context) throws IOException {
        Censuses censuses = Censuses.of(context);
        if (!Needs.geography(context, censuses)) {
            return;
        }
        Movers movers = new Movers();
        censuses.only(Countries.MOVERS::contains).forEachHousehold(movers::add);
        List<Movers.Move> own = movers.moves(true);
        List<Movers.Move> overall = movers.moves(false);
        if (own.isEmpty()) {
            context.skip("needs the extract in raw/migyrs, and the origins, of a country that asks when people moved");
            return;
        }
        Needs.moves(context, censuses);
        Rows byAge = byAgeAtMove(own, overall);
        Results.write(context, "exposure_semiparametric", byAge);
        Results.write(context, "exposure_summary", summary(byAge));
        Results.write(context, "exposure_parametric", slopes(own, overall));
        Results.write(context, "census_movers", counts(overall));
    }

    static Rows byAgeAtMove(List<Movers.Move> own, List<Movers.Move> overall) {
        Rows rows = new Rows("lhs mg estimation group age_at_move b se N");
        for (Sample sample : Sample.EACH) {
            for (Estimation estimation : Estimation.EACH) {
                List<Movers.Move> moves = sample.of(estimation.own() ? own : overall);
                IntSummaryStatistics decades =
                        moves.stream().mapToInt(move -> move.mover().decade()).summaryStatistics();
                for (Religion religion : Religion.COMPARED) {
                    Regression<Movers.Move> model = model(moves, religion, estimation.sex(), estimation.households())
                            .absorbing(move ->
                                    List.of(move.mover().origin(), move.mover().decade()))
                            .absorbing(move -> move.mover().ageAtMove());
                    IntStream.rangeClosed(1, OLDEST)
                            .forEach(age -> model.on("age " + age, gainIf(mover -> mover.ageAtMove() == age)));
                    int first = decades.getMin() + (religion == Religion.TRADITIONAL ? 10 : 0);
                    IntStream.iterate(first, decade -> decade < decades.getMax(), decade -> decade + 10)
                            .forEach(decade -> model.on("gain " + decade, gainIf(mover -> mover.decade() == decade)));
                    model.lfe()
                            .ifPresent(fit -> IntStream.rangeClosed(1, OLDEST)
                                    .forEach(age -> rows.add(
                                            sample.labels(),
                                            estimation.name(),
                                            religion.label(),
                                            age,
                                            asLfePrints(fit.estimate("age " + age)))));
                }
            }
        }
        return rows;
    }

    /** A coefficient that is not identified is empty, and its error 0. */
    private static List<Number> asLfePrints(Coefficient effect) {
        return new Coefficient(effect.b(), Double.isNaN(effect.b()) ? 0 : effect.se(), effect.n()).cells();
    }

    /** The lines through the effects by age, and their level after primary school, which is put down to selection. */
    static Rows summary(Rows byAge) {
        Rows rows = new Rows("lhs mg estimation group intercept_1_11 slope_1_11 intercept_1_14 slope_1_14 selection");
        byAge.groupedBy("lhs mg estimation group").forEach((labels, effects) -> {
            List<Row> known = effects.where(row -> row.has("b")).stream().toList();
            List<Double> lines = new ArrayList<>();
            for (int last : new int[] {LAST_PRIMARY_AGE, 14}) {
                List<Row> early = known.stream()
                        .filter(row -> row.integer("age_at_move") <= last)
                        .toList();
                Trend line = Trend.through(early, row -> row.number("age_at_move"), row -> row.number("b"));
                lines.addAll(List.of(line.intercept(), line.slope()));
            }
            List<Row> late = known.stream()
                    .filter(row -> row.integer("age_at_move") > LAST_PRIMARY_AGE)
                    .toList();
            rows.add(labels, lines, Summary.of(late, row -> row.number("b")).mean());
        });
        return rows;
    }

    static Rows slopes(List<Movers.Move> own, List<Movers.Move> overall) {
        Rows rows = new Rows("lhs mg delta sex group household_fe move_ages b se N p r2 within_r2");
        for (Sample sample : Sample.EACH) {
            for (String delta : List.of("own", "overall")) {
                List<Movers.Move> moves = sample.of(delta.equals("own") ? own : overall);
                for (Sex sex : Sex.values()) {
                    String who = Map.of(Sex.BOYS, "male", Sex.GIRLS, "female").getOrDefault(sex, "all");
                    for (Religion religion : Religion.COMPARED) {
                        for (int households = 0; households <= 1; households++) {
                            List<Object> labels = List.of(sample.labels(), delta, who, religion.label(), households);
                            slopes(moves, model(moves, religion, sex, households == 1))
                                    .ifPresent(fit -> {
                                        for (String ages : List.of("1_11", "12_18")) {
                                            rows.add(
                                                    labels,
                                                    ages,
                                                    fit.estimate(ages).cells(),
                                                    fit.p(ages),
                                                    fit.fit().r2(),
                                                    fit.fit().withinR2());
                                        }
                                    });
                        }
                    }
                }
            }
        }
        return rows;
    }

    private static Optional<Regression.Result> slopes(List<Movers.Move> moves, Regression<Movers.Move> model) {
        int[] decades = moves.stream()
                .mapToInt(move -> move.mover().decade())
                .distinct()
                .sorted()
                .toArray();
        for (int decade : decades) {
            model.on("origin " + decade, move -> move.mover().decade() == decade ? move.origin() : 0);
        }
        for (int decade : decades) {
            model.on("gain " + decade, gainIf(mover -> mover.decade() == decade));
        }
        ToDoubleFunction<Movers.Move> early = gainIf(mover -> mover.ageAtMove() <= LAST_PRIMARY_AGE);
        ToDoubleFunction<Movers.Move> late = gainIf(mover -> mover.ageAtMove() > LAST_PRIMARY_AGE);
        return model.on("early", early)
                .on("late", late)
                .on("1_11", move -> (OLDEST - move.mover().ageAtMove()) * early.applyAsDouble(move))
                .on("12_18", move -> (OLDEST - move.mover().ageAtMove()) * late.applyAsDouble(move))
                .absorbing(move -> move.mover().decade())
                .absorbing(move -> move.mover().ageAtMove())
                .fixest();
    }

    private static Regression<Movers.Move> model(
            List<Movers.Move> moves, Religion religion, Sex sex, boolean households) {
        List<Movers.Move> rows = moves.stream()
                .filter(move -> move.mover().religion() == religion
                        && sex.holds(move.mover().male()))
                .filter(move -> !Double.isNaN(move.gain()))
                .toList();
        Regression<Movers.Move> model = Regression.of(rows, move -> move.mover().literate() ? 1 : 0)
                .clusteredBy(move -> move.mover().destination())
                .clusteredBy(move -> move.mover().origin());
        return households ? model.absorbing(move -> move.mover().home()) : model;
    }

    private static ToDoubleFunction<Movers.Move> gainIf(Predicate<Movers.Mover> condition) {
        return move -> condition.test(move.mover()) ? move.gain() : 0;
    }

    static Rows counts(List<Movers.Move> overall) {
        Map<List<Object>, Integer> counts = new LinkedHashMap<>();
        overall.stream()
                .filter(move -> !Double.isNaN(move.gain()))
                .map(move -> move.mover().home())
                .forEach(home -> counts.merge(List.of(home.iso(), home.year()), 1, Integer::sum));
        Rows rows = new Rows("iso year nexposure");
        counts.forEach(rows::add);
        rows.add("Total", Double.NaN, rows.sum("nexposure"));
        return rows;
    }
}
