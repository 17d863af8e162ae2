package org.replication.religion.analysis;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** The gap ladder in each country by itself: unweighted, and clustered by province. */
public final class CountryLadders implements Step {
    /** These have next to no Traditionalists. */
    private static final Set<String> MUSLIM_GAP_ONLY = Set.of("EGY", "MUS", "SEN");

    @Override
    public void run(StepContext context) throws IOException {
        Censuses censuses = Censuses.of(context);
        if (!Needs.geography(context, censuses)) {
            return;
        }
        Rows rows = new Rows(GapLadder.COLUMNS.replace("variant", "iso"));
        for (String iso : censuses.isos()) {
            rows.addAll(ladder(iso, Teens.of(censuses.only(iso::equals))));
        }
        Results.write(context, "gap_ladder_by_country", rows);
    }

    static Rows ladder(String iso, Teens teens) {
        boolean traditional = !MUSLIM_GAP_ONLY.contains(iso);
        // The authors run Mauritius's first three rungs apart from the rest, and with the dummy.
        Rows rows = ladder(Variant.country(iso, traditional || iso.equals("MUS")), teens, Rung.COHORT, Rung.ECONOMIC);
        rows.addAll(ladder(Variant.country(iso, traditional), teens, Rung.COHORT_PEERS, Rung.SIMILAR_TRADITIONAL));
        return rows;
    }

    private static Rows ladder(Variant variant, Teens teens, Rung first, Rung last) {
        List<Teen> sample = teens.rows().stream().filter(variant.holds()).toList();
        return GapLadder.ladder(variant, sample, teens.similarity(), iso -> 1, List.copyOf(EnumSet.range(first, last)));
    }
}
