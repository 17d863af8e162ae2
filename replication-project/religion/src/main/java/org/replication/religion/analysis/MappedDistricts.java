package org.replication.religion.analysis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** The areas of the districts that have an outline, and their gaps in upward mobility as the maps show them. */
public final class MappedDistricts implements Step {
    private static final int MINIMUM = 10;

    @Override
    public void run(StepContext context) {
        Map<String, Map<Integer, Double>> areas = new TreeMap<>();
        for (DistrictShapes.Outline outline : DistrictShapes.read(context)) {
            areas.computeIfAbsent(outline.iso(), iso -> new TreeMap<>())
                    .merge(outline.district(), outline.region().squareKilometres(), Double::sum);
        }
        Rows sizes = new Rows("iso n min median mean max sd");
        areas.forEach((iso, own) ->
                sizes.add(iso, Summary.of(own.values(), area -> area).cells()));
        Results.write(context, "district_areas", sizes);

        Rows mapped = Results.read(context, "district_mobility")
                .where(row -> areas.getOrDefault(row.text("iso"), Map.of()).containsKey(row.integer("district")));
        Rows gaps = new Rows("cohort against min10 iso district gap");
        Rows counts = new Rows("cohort against min10 n");
        for (String cohort : List.of("pooled", "reference")) {
            for (Religion other : Religion.AGAINST_CHRISTIANS) {
                for (boolean minimum : new boolean[] {false, true}) {
                    int least = minimum ? MINIMUM : 1;
                    Rows own = mapped.where("cohort", cohort)
                            .where(row -> row.number("n_up_christian") >= least
                                    && row.number("n_up_" + other.key()) >= least);
                    own.forEach(row -> gaps.add(
                            cohort,
                            other.key(),
                            minimum,
                            row.cells("iso district"),
                            row.number("up_christian") - row.number("up_" + other.key())));
                    counts.add(cohort, other.key(), minimum, own.size());
                }
            }
        }
        Results.write(context, "mapped_gaps", gaps);
        Results.write(context, "mapped_districts", counts);
    }
}
