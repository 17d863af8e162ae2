package org.replication.dust.standin;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.formats.ResultTable;
import org.replication.stats.Draws;

/** Stand-ins for the short tables that the authors typed or compiled. Every value is made up. */
public final class SmallTables implements Step {
    @Override
    public void run(StepContext context) {
        Draws random = Draws.seeded(context.seed());
        switch (context.item("input")) {
            case "other-studies" -> otherStudies(random).write(context, Inputs.OTHER_STUDIES);
            case "rain-projections" -> rainProjections(random).write(context, Inputs.RAIN_PROJECTIONS);
            case "cost-parameters" -> costParameters().write(context, Inputs.COST_PARAMETERS);
            default -> surveys(random).write(context, Inputs.SURVEYS);
        }
    }

    private static ResultTable otherStudies(Draws random) {
        ResultTable table = new ResultTable("citation", "location", "estimate", "lowerbound", "upperbound");
        for (int study = 1; study <= 8; study++) {
            double estimate = Math.rint(Climate.between(8, 35, random));
            table.add("Synthetic study " + study, "Nowhere", estimate, estimate / 2, estimate * 1.5);
        }
        return table;
    }

    private static ResultTable rainProjections(Draws random) {
        ResultTable table =
                new ResultTable("var", "model", "pr.2000", "pr.2010", "pr.2040", "pr.2050", "pr.2090", "pr.2100");
        for (String season : List.of("bod_harm", "bod_rainy")) {
            for (int model = 1; model <= 36; model++) {
                double[] mm = Climate.normals(6, model == 1 ? 400 : 25, model == 1 ? 30 : 4, random);
                table.add(season, "Synthetic model " + model, mm[0], mm[1], mm[2], mm[3], mm[4], mm[5]);
            }
        }
        return table;
    }

    private static ResultTable costParameters() {
        ResultTable table = new ResultTable("parameter", "est", "lb", "ub", "se");
        Map<String, Double> uniform = new TreeMap<>(Map.of(
                "Cost per m", 150.0,
                "Cost per Wp PV pump system and BOS", 4.0,
                "PV power capacity needed for pump", 2.0,
                "Distribution System Cost", 40_000.0,
                "Power needed to run pivot", 20.0,
                "Cost per Wp PV system alone", 2.0,
                "System Lifetime for PV Pump and Pivot Systems", 20.0,
                "years of life lost per death", 40.0));
        uniform.forEach((name, estimate) -> table.add(name, estimate, 0.75 * estimate, 1.25 * estimate, null));
        table.add("% Change IMR per ug/m3 change in PM2.5", 2.0, null, null, 0.4);
        table.add("PM change in W. Africa per mm in Bodele", 1.3, null, null, 0.1);
        Map<String, Double> fixed = new TreeMap<>(Map.of(
                "Average Depth to Groundwater", 200.0,
                "Borewell lifetime", 40.0,
                "Number of pivots sharing power source", 5.0,
                "Fraction of area covered", 1.0,
                "Active Bodele Area (Washington)", 8e9,
                "Unit Area", 500_000.0,
                "Days per mm water", 60.0,
                "Baseline Mortality Rate for West Africa", 70.0,
                "Births per Year", 1e7));
        fixed.forEach((name, estimate) -> table.add(name, estimate, null, null, null));
        return table;
    }

    private static ResultTable surveys(Draws random) {
        ResultTable table = new ResultTable("country", "survey_year");
        for (String country : Places.SURVEYED.keySet()) {
            table.add(country, 2001 + random.below(15));
        }
        return table;
    }
}
