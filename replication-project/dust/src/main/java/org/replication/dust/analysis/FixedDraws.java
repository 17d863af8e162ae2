package org.replication.dust.analysis;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Births;
import org.replication.dust.data.Inputs;
import org.replication.formats.ResultTable;

/** One round of each random procedure with a rule in place of chance, which any other software can repeat exactly. */
public final class FixedDraws implements Step {
    @Override
    public void run(StepContext context) {
        Births births = Births.read(context.input(Inputs.BIRTHS));
        ResultTable table = new ResultTable("check", "coefficient");
        for (List<Placebo> pair : List.of(
                List.of(Placebo.DUST_SPACE, Placebo.DUST_TIME), List.of(Placebo.RAIN_SPACE, Placebo.RAIN_TIME))) {
            PlaceboRegression test = new PlaceboRegression(births, pair.get(0).instrument);
            int[] shifted = IntStream.range(0, test.size())
                    .map(row -> (row + 1000) % test.size())
                    .toArray();
            for (Placebo placebo : pair) {
                table.add("placebo_" + placebo.name().toLowerCase(Locale.ROOT), test.coefficient(placebo, shifted));
            }
        }
        MortalityBootstrap bootstrap = new MortalityBootstrap(births);
        int[] timesDrawn = new int[bootstrap.size()];
        for (long draw = 1; draw <= timesDrawn.length; draw++) {
            timesDrawn[(int) (draw * draw / 7 % timesDrawn.length)]++;
        }
        table.add("bootstrap_imr", bootstrap.coefficient(timesDrawn)).write(context, "{out}/results/fixed_draws.csv");
    }
}
