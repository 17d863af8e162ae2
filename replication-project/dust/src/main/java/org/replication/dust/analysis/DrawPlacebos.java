package org.replication.dust.analysis;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Births;
import org.replication.dust.data.Inputs;
import org.replication.formats.ResultTable;

/** New rounds of the four placebo tests of Figures 2b and 2c. */
public final class DrawPlacebos implements Step {
    @Override
    public void run(StepContext context) {
        int rounds = Chance.rounds(context);
        Births births = Births.read(context.input(Inputs.BIRTHS));
        ResultTable actual = new ResultTable("instrument", "coefficient");
        ResultTable draws = new ResultTable("series", "coefficient");
        int done = 0;
        for (String instrument : List.of("dust", "rain")) {
            PlaceboRegression test = new PlaceboRegression(births, instrument);
            actual.add(instrument, test.actual(instrument));
            for (Placebo placebo : Placebo.values()) {
                if (placebo.instrument.equals(instrument)) {
                    Chance.resampling(context, rounds, done)
                            .run(random -> test.coefficient(placebo, random.permutation(test.size())))
                            .forEach(coefficient -> draws.add(placebo.series, coefficient));
                    context.progress(++done, Placebo.values().length);
                }
            }
        }
        draws.write(context, "{out}/derived/fresh_placebos.csv");
        actual.write(context, "{out}/derived/fresh_first_stages.csv");
    }
}
