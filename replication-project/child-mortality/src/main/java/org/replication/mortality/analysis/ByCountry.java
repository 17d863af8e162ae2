package org.replication.mortality.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.stats.EstimationException;

/** Figure A.7: the last model of Table 2 in each country, from the smallest odds ratio to the largest. */
public final class ByCountry extends Analysis {
    private record Fitted(double ratio, Rows.Row row) {}

    public ByCountry() {
        super("figure_a7");
    }

    @Override
    Rows compute(StepContext context) {
        List<String> names = countries(context);
        Regression model = new PooledModel("B", 6).model();
        List<Fitted> fits = new ArrayList<>();
        births(context, "country u5_sibs numsibs").split("country").forEach((country, births) -> {
            String name = names.get(country);
            try {
                Estimates fit = model.fit(births);
                fits.add(
                        new Fitted(fit.ratio("u5_sibs"), fit.describe(new Rows.Row().set("country", name), "u5_sibs")));
            } catch (EstimationException e) {
                throw tooLittle("in " + name + ", " + reason(e));
            }
        });
        Rows rows = new Rows("country," + Estimates.RATIO + ",n,clusters");
        fits.stream().sorted(Comparator.comparingDouble(Fitted::ratio)).forEach(fit -> rows.add(fit.row()));
        return rows;
    }
}
