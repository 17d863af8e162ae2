package org.replication.mortality.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.mortality.Correction;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.mortality.Weights;
import org.replication.stats.EstimationException;

/** Table 3: how much persistence is left among neighbours, and then among those of like schooling, wealth or height. */
public final class Covariates implements Step {
    private static final List<String> TERMS = List.of("u5_sibs", "numsibs");

    /** @param weight that of the first column; the others always weigh whole clusters */
    record Panel(String name, String needs, Sample births, String weight, List<String> added) {
        /** All of the panel's rows of results, or none: a failure in any column throws. */
        List<Rows.Row> estimate() {
            if (births.rows() == 0) {
                throw Analysis.tooLittle("no birth has " + needs + " in a cluster with both deaths and survivors");
            }
            List<Regression> columns = List.of(
                    Regression.logit("u5", TERMS, "survey").weightedBy(weight),
                    Regression.withinClusters("u5", TERMS, "cluster_w"),
                    Regression.withinClusters(
                            "u5", Stream.concat(TERMS.stream(), added.stream()).toList(), "cluster_w"));
            List<Rows.Row> rows = new ArrayList<>();
            for (int column = 1; column <= columns.size(); column++) {
                Estimates fit = columns.get(column - 1).fit(births);
                for (String term : fit.regression().terms()) {
                    rows.add(fit.describe(new Rows.Row().set("panel", name).set("column", column), term));
                }
            }
            return rows;
        }
    }

    @Override
    public void run(StepContext context) {
        Sample births = prepare(Analysis.births(context, "u5_sibs numsibs edyrs wealth nonmigrant height"));
        Rows rows = new Rows("panel,column,model," + Estimates.RATIO + ",n,clusters");
        Rows notes = Rows.quantities()
                .quantity(
                        "surveys_migration",
                        births.where("nonmigrant", Sample::present).distinct("survey"))
                .quantity(
                        "surveys_height",
                        births.where("height", Sample::present).distinct("survey"));
        Rows gaps = new Rows("panel,reason");
        double placeReduction = Double.NaN;
        for (Panel panel : panels(births, Correction.chosen(context))) {
            try {
                List<Rows.Row> estimated = panel.estimate();
                estimated.forEach(rows::add);
                if (panel.name().equals("A")) {
                    double acrossPlaces = estimated.get(0).number("exp_coef");
                    double withinPlaces = estimated.get(TERMS.size()).number("exp_coef");
                    placeReduction = 1 - (withinPlaces - 1) / (acrossPlaces - 1);
                }
            } catch (EstimationException e) {
                gaps.add().set("panel", panel.name()).set("reason", Analysis.reason(e));
            }
        }
        notes.quantity("place_reduction", placeReduction);
        rows.write(context, "table3");
        notes.write(context, "table3_notes");
        gaps.write(context, "table3_skipped");
    }

    /** Standardises wealth and averages weights before any birth is dropped, as the original does. */
    static Sample prepare(Sample births) {
        double[] survey = births.values("survey");
        double[] score = births.values("wealth");
        double[] mean = Weights.groupMeans(score, survey);
        int surveys = (int) Arrays.stream(survey).max().orElse(0) + 1;
        double[] squares = new double[surveys];
        int[] known = new int[surveys];
        for (int row = 0; row < score.length; row++) {
            score[row] -= mean[row];
            if (Sample.present(score[row])) {
                squares[(int) survey[row]] += score[row] * score[row];
                known[(int) survey[row]]++;
            }
        }
        Arrays.setAll(
                score, row -> score[row] / Math.sqrt(squares[(int) survey[row]] / (known[(int) survey[row]] - 1)));
        return mixedClusters(births.with("wealth_z", score)
                .with("cluster_w", Weights.groupMeans(births.values("w"), births.values("cluster"))));
    }

    static List<Panel> panels(Sample births, Set<Correction> corrections) {
        Sample withWealth = births.where("wealth_z", Sample::present);
        Sample stayers = withWealth.where("nonmigrant", flag -> flag == 1);
        boolean mendHeight = corrections.contains(Correction.HEIGHT_PANEL);
        Sample measured =
                births.where("height", height -> mendHeight ? height >= 50 && height <= 300 : Sample.present(height));
        List<String> status = List.of("edyrs", "wealth_z");
        return List.of(
                new Panel(
                        "A",
                        "a wealth score",
                        corrections.contains(Correction.WEALTH_CLUSTERS) ? mixedClusters(withWealth) : withWealth,
                        "cluster_w",
                        status),
                new Panel(
                        "B", "a mother known never to have moved (v104)", mixedClusters(stayers), "cluster_w", status),
                new Panel(
                        "C",
                        "a mother of known height (v438)",
                        mixedClusters(measured),
                        mendHeight ? "cluster_w" : "w",
                        List.of("height")));
    }

    private static Sample mixedClusters(Sample births) {
        double[] share = Weights.groupMeans(births.values("u5"), births.values("cluster"));
        return births.where(row -> share[row] > 0 && share[row] < 1);
    }
}
