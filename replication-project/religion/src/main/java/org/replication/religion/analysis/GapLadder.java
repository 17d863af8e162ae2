package org.replication.religion.analysis;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** How much of the Muslim and Traditional gaps in mobility is left as more and more is held equal. */
public final class GapLadder implements Step {
    static final String COLUMNS = "variant sample direction spec religion b se N";

    @Override
    public void run(StepContext context) throws IOException {
        Censuses censuses = Censuses.of(context);
        Needs.ethnicity(context, censuses);
        boolean geography = censuses.hasGeography();
        Teens teens = Teens.of(censuses);
        Populations populations = Populations.read(context);
        Rows rows = new Rows(COLUMNS);
        for (Variant variant : Variant.POOLED) {
            rows.addAll(pooled(teens, variant, populations, geography));
            context.progress(Variant.POOLED.indexOf(variant) + 1L, Variant.POOLED.size());
        }
        Results.write(context, "gap_ladder", rows);
        // A table of their own, so that claims on them are skipped, not missed, where there is no geography.
        if (geography) {
            Needs.cautionOfUnplaced(context, censuses);
            Results.write(
                    context,
                    "gap_ladder_districts",
                    rows.where(row -> row.text("spec").length() > 1));
        } else {
            Results.omit(context, "gap_ladder_districts", Needs.NO_GEOGRAPHY);
        }
    }

    /** All countries together, each weighted by its population. */
    static Rows pooled(Teens teens, Variant variant, Populations populations, boolean geography) {
        List<Teen> sample = teens.rows().stream().filter(variant.holds()).toList();
        List<Rung> rungs = Arrays.stream(Rung.values())
                .filter(rung -> geography || !rung.needsGeography())
                .toList();
        return ladder(variant, sample, teens.similarity(), populations.weights(sample, Teen::iso), rungs);
    }

    static Rows ladder(
            Variant variant,
            List<Teen> sample,
            Similarity similarity,
            ToDoubleFunction<String> weight,
            List<Rung> rungs) {
        Map<Rung, Set<Similarity.Cell>> similar = new EnumMap<>(Rung.class);
        similar.put(Rung.SIMILAR_MUSLIM, similarity.similar(Religion.MUSLIM));
        similar.put(Rung.SIMILAR_TRADITIONAL, similarity.similar(Religion.TRADITIONAL));
        similar.keySet().retainAll(rungs);
        List<Rung> onAllRows =
                rungs.stream().filter(rung -> !similar.containsKey(rung)).toList();
        Rows rows = new Rows(COLUMNS);
        for (Sex sex : Sex.values()) {
            for (String direction : Moves.DIRECTIONS) {
                boolean up = direction.equals("up");
                List<Teen> part = sample.stream()
                        .filter(teen -> sex.holds(teen.male())
                                && up == (variant.attainment().applyAsInt(teen) == 0))
                        .toList();
                Map<Rung, List<Coefficient>> fits = new TreeMap<>(LadderFit.of(variant, part, weight, onAllRows));
                similar.forEach((rung, cells) -> {
                    List<Teen> alike = part.stream()
                            .filter(teen -> cells.contains(teen.peers().cell()))
                            .toList();
                    fits.putAll(LadderFit.of(variant, alike, weight, List.of(rung)));
                });
                fits.forEach((rung, gaps) -> {
                    for (int at = 0; at < (variant.traditionalDummy() ? 2 : 1); at++) {
                        String religion = Religion.AGAINST_CHRISTIANS.get(at).key();
                        rows.add(
                                variant.name(),
                                sex.key(),
                                direction,
                                rung.spec(),
                                religion,
                                gaps.get(at).cells());
                    }
                });
            }
        }
        return rows;
    }
}
