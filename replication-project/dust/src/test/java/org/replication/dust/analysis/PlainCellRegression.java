package org.replication.dust.analysis;

import java.util.ArrayList;
import java.util.List;
import org.replication.stats.Convention;
import org.replication.stats.LinearFit;
import org.replication.stats.Model;

/** The cell regression as the paper states it, on the unmerged table and with plain powers of the trends. */
final class PlainCellRegression {
    private PlainCellRegression() {}

    static Model<LinearFit> model() {
        List<String> terms = new ArrayList<>(List.of("rain_loc", "rain_bod"));
        for (int country = 1; country <= 10; country++) {
            for (int power = 1; power <= 4; power++) {
                terms.add("I(ctt" + country + "^" + power + ")");
            }
        }
        return Model.ols("pm_loc").on(terms).absorb("cell").weights("pop_wt").convention(Convention.LFE);
    }
}
