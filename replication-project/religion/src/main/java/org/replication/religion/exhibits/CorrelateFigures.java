package org.replication.religion.exhibits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E28 and E29: district characteristics against mobility and against its gaps. */
public final class CorrelateFigures implements Step {
    private static final List<String> COVARIATES = List.of(
            "Population density, 1950",
            "Urban share",
            "Agriculture share",
            "Industry, services share",
            "Distance to the capital",
            "Distance to a border",
            "Distance to the coast",
            "Malaria",
            "Soil suitability",
            "Ruggedness",
            "Oil field",
            "Diamond mine",
            "Distance to a railway",
            "Distance to a road",
            "Dist. to Catholic mission",
            "Dist. to Protestant mission",
            "Dist. to precolonial empire",
            "Dist. to precolonial state",
            "Christian share",
            "Muslim share",
            "Traditional share",
            "Religious fragmentation");
    /** By the number of their first covariate. */
    private static final Map<Integer, String> SECTIONS =
            Map.of(1, "At independence", 5, "Geography", 13, "History", 19, "Composition");

    private static final String NOTE =
            "Each point is a regression of its own with country effects; bars are 95% intervals,"
                    + " clustered by country."
                    + " The largest number of districts behind a row is in brackets. Density, distances, malaria, suitability and"
                    + " ruggedness are in logarithms.";

    @Override
    public void run(StepContext context) {
        Rows levels = Results.read(context, "correlates_levels").where("min10", false);
        Rows gaps = Results.read(context, "correlates_gaps");
        for (boolean control : new boolean[] {false, true}) {
            String controlled = control ? ", given elders' literacy" : "";
            List<CategoryChart> ofLevels = new ArrayList<>();
            for (String direction : Looks.DIRECTIONS) {
                ofLevels.add(panel(
                        Looks.words(direction) + controlled,
                        levels.where("direction", direction).where("control", control),
                        Religion.COMPARED,
                        (row, religion) -> row.is("major_religion", religion.label())));
            }
            List<CategoryChart> ofGaps = new ArrayList<>();
            for (boolean minimum : new boolean[] {false, true}) {
                ofGaps.add(panel(
                        (minimum ? "10+ Christians" : "All districts") + controlled,
                        gaps.where("min10", minimum).where("control", control),
                        Religion.AGAINST_CHRISTIANS,
                        (row, religion) -> row.is("gap", "christian-" + religion.key())));
            }
            String suffix = control ? "_controlled" : "";
            Figure.grid(2, ofLevels)
                    .size(200, 215)
                    .sharedLegend()
                    .note(NOTE)
                    .write(context, Looks.figure("e28" + suffix));
            Figure.grid(2, ofGaps)
                    .size(200, 190)
                    .sharedLegend()
                    .note("The outcome is Christian upward mobility less that of the religion named. " + NOTE)
                    .write(context, Looks.figure("e29" + suffix));
        }
    }

    private static CategoryChart panel(
            String title, Rows rows, List<Religion> religions, BiPredicate<Row, Religion> of) {
        CategoryChart chart = Plots.dots(title, "Standardised coefficient");
        for (int number = 1; number <= COVARIATES.size(); number++) {
            if (SECTIONS.containsKey(number)) {
                chart.section(SECTIONS.get(number));
            }
            Rows covariate = rows.where("covariate", number);
            long districts = (long) Arrays.stream(covariate.numbers("N")).max().orElse(0);
            String label = String.format(Locale.ROOT, "%s (%,d)", COVARIATES.get(number - 1), districts);
            chart.categories(List.of(label));
            for (Religion religion : religions) {
                Plots.dot(
                        chart,
                        label,
                        covariate.where(row -> of.test(row, religion)),
                        "N",
                        Looks.series(religion).size(3));
            }
        }
        return chart;
    }
}
