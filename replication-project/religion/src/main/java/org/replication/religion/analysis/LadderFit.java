package org.replication.religion.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Fits several rungs to the same rows in two passes: one for the coefficients, one for their clustered errors. */
final class LadderFit {
    /** For each rung: the residual, and the influence of a row on the Muslim and on the Traditional coefficient. */
    private static final int PARTS = 3;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Solved(Rung rung, double[] coefficients, List<double[]> parts, Set<Integer> kept, long regressors) {}

    private final Variant variant;
    private final List<Teen> sample;
    private final ToDoubleFunction<String> weight;
    private final LadderDesign design;
    private final CrossProducts products;
    private final CrossProducts.SparseRow row = new CrossProducts.SparseRow();

    private LadderFit(Variant variant, List<Teen> sample, ToDoubleFunction<String> weight) {
        this.variant = variant;
        this.sample = sample;
        this.weight = weight;
        design = new LadderDesign(variant, sample);
        products = new CrossProducts(design.outcome() + 1, design.neighbourhoods());
        sample.forEach(teen -> products.add(load(teen)));
    }

    /** The Muslim and the Traditional gap of each rung, in that order. */
    static Map<Rung, List<Coefficient>> of(
            Variant variant, List<Teen> sample, ToDoubleFunction<String> weight, List<Rung> rungs) {
        return sample.isEmpty() || rungs.isEmpty() ? Map.of() : new LadderFit(variant, sample, weight).fit(rungs);
    }

    private CrossProducts.SparseRow load(Teen teen) {
        design.fill(teen, row);
        row.weight = weight.applyAsDouble(teen.iso());
        return row;
    }

    private int cluster(Teen teen) {
        return variant.byProvince() ? teen.province() : teen.peers().cohort();
    }

    private Map<Rung, List<Coefficient>> fit(List<Rung> rungs) {
        List<Solved> solved = rungs.stream().map(this::solve).toList();
        Collection<double[]> scores = scores(solved);
        DegreesOfFreedom freedom = new DegreesOfFreedom(variant, sample, this::cluster);
        Map<Rung, List<Coefficient>> estimates = new EnumMap<>(Rung.class);
        for (int at = 0; at < solved.size(); at++) {
            Solved one = solved.get(at);
            double left = sample.size() - one.regressors() - (double) freedom.ofEffects(one.rung());
            double scale = (sample.size() - 1) / left * scores.size() / (scores.size() - 1.0);
            List<Coefficient> gaps = new ArrayList<>();
            for (int column : new int[] {design.muslim(), design.traditional()}) {
                int part = PARTS * at + 1 + gaps.size();
                double squares = scores.stream()
                        .mapToDouble(score -> score[part] * score[part])
                        .sum();
                boolean kept = one.kept().contains(column);
                double se = kept && left > 0 && scores.size() > 1 ? Math.sqrt(scale * squares) : Double.NaN;
                gaps.add(new Coefficient(kept ? one.coefficients()[column] : Double.NaN, se, sample.size()));
            }
            estimates.put(one.rung(), gaps);
        }
        return estimates;
    }

    private Solved solve(Rung rung) {
        double[][] plain = products.plain();
        NormalEquations equations = new NormalEquations(
                rung.hasDistrictEffects() ? products.withinGroups() : plain,
                design.effects(rung),
                design.regressors(rung),
                column -> 1e-9 * plain[column][column] + 1e-12 * products.totalWeight());
        double[] coefficients = equations.coefficients(design.outcome());
        double[] residual = Arrays.stream(coefficients).map(value -> -value).toArray();
        residual[design.outcome()] = 1;
        return new Solved(
                rung,
                coefficients,
                List.of(residual, equations.inverse(design.muslim()), equations.inverse(design.traditional())),
                equations.kept().boxed().collect(Collectors.toSet()),
                equations.kept().filter(design::isRegressor).count());
    }

    /** For each cluster, the sum over its rows of weight, residual and influence multiplied together. */
    private Collection<double[]> scores(List<Solved> solved) {
        int width = PARTS * solved.size();
        double[][] byColumn = new double[design.outcome() + 1][width];
        double[][] byGroup = new double[design.neighbourhoods()][width];
        for (int part = 0; part < width; part++) {
            Solved one = solved.get(part / PARTS);
            double[] combination = one.parts().get(part % PARTS);
            for (int column = 0; column < combination.length; column++) {
                byColumn[column][part] = combination[column];
            }
            double[] means = one.rung().hasDistrictEffects() ? products.groupMeans(combination) : new double[0];
            for (int group = 0; group < means.length; group++) {
                byGroup[group][part] = -means[group];
            }
        }
        Map<Integer, double[]> scores = new LinkedHashMap<>();
        double[] parts = new double[width];
        for (Teen teen : sample) {
            load(teen);
            System.arraycopy(byGroup[row.group], 0, parts, 0, width);
            for (int i = 0; i < row.size; i++) {
                double[] line = byColumn[row.columns[i]];
                double value = row.values[i];
                for (int part = 0; part < width; part++) {
                    parts[part] += value * line[part];
                }
            }
            double[] score = scores.computeIfAbsent(cluster(teen), cluster -> new double[width]);
            for (int part = 0; part < width; part += PARTS) {
                score[part + 1] += row.weight * parts[part] * parts[part + 1];
                score[part + 2] += row.weight * parts[part] * parts[part + 2];
            }
        }
        return scores.values();
    }
}
