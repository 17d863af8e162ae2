package org.replication.religion.analysis;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.religion.census.Censuses;
import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;
import org.replication.stats.Distributions;
import org.replication.stats.Resampling;

/** How sure the Christian lead in migration is, in each country's cohort of the 1980s. */
public final class MigrationBootstrap implements Step {
    private static final List<Demeaning> DEMEANINGS = List.of(Demeaning.NONE, Demeaning.WEIGHTED);

    private record Site(int year, int area) {}

    /** Persons who count alike. Redrawing how many there are of each kind is redrawing the persons. */
    private record Kind(int site, int religion, boolean migrant, double weight) {}

    /** One country's persons. */
    static final class Cohort {
        private final Map<Site, Integer> sites = new LinkedHashMap<>();
        private final Map<Kind, int[]> kinds = new LinkedHashMap<>();

        void add(Person person) {
            if (Migration.inSample(person) && person.decade() == 1980) {
                int site = sites.computeIfAbsent(
                        new Site(person.year(), person.place().origin()), absent -> sites.size());
                Kind kind =
                        new Kind(site, person.religion().index(), person.place().migrant(), person.weight());
                kinds.computeIfAbsent(kind, absent -> new int[1])[0]++;
            }
        }

        /** The gap under each demeaning, with so many persons of each kind. */
        private double[] gaps(int[] counts) {
            List<Origin> origins = sites.keySet().stream()
                    .map(site -> new Origin(site.year(), site.area()))
                    .toList();
            int at = 0;
            for (Kind kind : kinds.keySet()) {
                origins.get(kind.site()).add(kind.religion(), counts[at++] * kind.weight(), kind.migrant());
            }
            return DEMEANINGS.stream()
                    .map(demeaning -> Origin.mean(origins, demeaning))
                    .mapToDouble(shares -> shares[Religion.CHRISTIAN.index()] - shares[Religion.MUSLIM.index()])
                    .toArray();
        }

        private int[] counts() {
            return kinds.values().stream().mapToInt(count -> count[0]).toArray();
        }

        List<double[]> resample(Resampling resampling) {
            int[] counts = counts();
            int[] kindOfPerson = new int[Arrays.stream(counts).sum()];
            for (int kind = 0, at = 0; kind < counts.length; at += counts[kind++]) {
                Arrays.fill(kindOfPerson, at, at + counts[kind], kind);
            }
            return resampling.run(draws -> {
                int[] drawn = new int[counts.length];
                for (int left = kindOfPerson.length; left > 0; left--) {
                    drawn[kindOfPerson[draws.below(kindOfPerson.length)]]++;
                }
                return gaps(drawn);
            });
        }
    }

    @Override
    public void run(StepContext context) throws IOException {
        Censuses censuses = Censuses.of(context);
        int rounds = context.integer("resamples");
        if (rounds < 2) {
            throw new StepException("Parameter resamples is " + rounds + ", but a standard deviation takes 2 or more.");
        }
        if (!Needs.geography(context, censuses)) {
            return;
        }
        Rows summary = new Rows("iso demeaning mean sd estimate p");
        Rows draws = new Rows("iso demeaning gap");
        for (String iso : censuses.isos()) {
            Cohort cohort = new Cohort();
            censuses.only(iso::equals).forEachPerson(cohort::add);
            if (cohort.kinds.isEmpty()) {
                continue;
            }
            double[] estimates = cohort.gaps(cohort.counts());
            List<double[]> resampled = cohort.resample(
                    Resampling.of(rounds, context.seed() + iso.hashCode()).threads(context.cpus()));
            for (int at = 0; at < DEMEANINGS.size(); at++) {
                int which = at;
                String demeaning = DEMEANINGS.get(at).key();
                Summary gaps = Summary.of(resampled, round -> round[which]);
                double p = Distributions.twoSidedP(gaps.mean() / gaps.sd(), Double.POSITIVE_INFINITY);
                summary.add(iso, demeaning, gaps.mean(), gaps.sd(), estimates[at], p);
                resampled.forEach(round -> draws.add(iso, demeaning, round[which]));
            }
            context.progress(censuses.isos().indexOf(iso) + 1L, censuses.isos().size());
        }
        if (summary.isEmpty()) {
            context.skip("needs a census that records the origins of persons born in the 1980s");
            return;
        }
        Results.write(context, "bootstrap_summary", summary);
        Results.write(context, "bootstrap_draws", draws);
    }
}
