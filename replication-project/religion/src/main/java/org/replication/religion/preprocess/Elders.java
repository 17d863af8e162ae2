package org.replication.religion.preprocess;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.util.List;
import org.replication.religion.census.Codes;
import org.replication.religion.census.Profile;
import org.replication.religion.census.Religion;
import org.replication.religion.census.Work;

/** Sums up an old generation as if it were one person. */
final class Elders {
    private static final Work NO_WORK = new Work(MISSING, MISSING);

    /** Among equally common values, the one named first wins. */
    private static final int[] RELIGIONS = {4, 3, 2, 1, 0};

    private static final int[] INDUSTRIES = {6, 5, 4, 3, 2, 1};
    private static final int[] OCCUPATIONS = {6, 5, 4, 3, 2, 1, 7, 8, 9, 10};

    private Elders() {}

    static Profile profile(List<Household.Member> old) {
        if (old.isEmpty()) {
            return Profile.NOBODY;
        }
        int[] sums = new int[3];
        int[] counts = new int[3];
        int[] religions = new int[Religion.FIVE.size() + 1];
        for (Household.Member elder : old) {
            add(sums, counts, 0, elder.own().age());
            add(sums, counts, 1, elder.own().attainment());
            add(sums, counts, 2, elder.own().years());
            religions[elder.own().religion().index()]++;
        }
        int religion = commonest(religions, RELIGIONS);
        return new Profile(
                Codes.roundedMean(sums[0], counts[0]),
                Codes.roundedMean(sums[1], counts[1]),
                Codes.roundedMean(sums[2], counts[2]),
                known(religion) ? Religion.FIVE.get(religion) : Religion.BLANK);
    }

    static Work work(List<Household.Member> old) {
        if (old.isEmpty()) {
            return NO_WORK;
        }
        // Slot 0 takes those without a value.
        int[] industries = new int[INDUSTRIES.length + 1];
        int[] occupations = new int[OCCUPATIONS.length + 1];
        for (Household.Member elder : old) {
            industries[Math.max(0, elder.work().industry())]++;
            occupations[Math.max(0, elder.work().occupation())]++;
        }
        return new Work(commonest(industries, INDUSTRIES), commonest(occupations, OCCUPATIONS));
    }

    private static void add(int[] sums, int[] counts, int slot, int value) {
        if (known(value)) {
            sums[slot] += value;
            counts[slot]++;
        }
    }

    private static int commonest(int[] counts, int[] precedence) {
        int best = MISSING;
        int most = 0;
        for (int value : precedence) {
            if (counts[value] > most) {
                most = counts[value];
                best = value;
            }
        }
        return best;
    }
}
