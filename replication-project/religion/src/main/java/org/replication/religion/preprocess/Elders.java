package org.replication.religion.preprocess;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.util.List;
import org.replication.religion.census.Codes;
import org.replication.religion.census.Profile;
import org.replication.religion.census.Religion;
import org.replication.religion.census.Work;

/** Sums up an old generation as if it were one person. It runs 83 million times, on two or three elders as a rule. */
final class Elders {
    private static final Work NO_WORK = new Work(MISSING, MISSING);

    private Elders() {}

    static Profile profile(List<Household.Member> old) {
        if (old.size() < 2) {
            return old.isEmpty() ? Profile.NOBODY : old.get(0).own();
        }
        Average age = new Average();
        Average attainment = new Average();
        Average years = new Average();
        Commonest religion = new Commonest();
        for (int i = 0; i < old.size(); i++) {
            Profile elder = old.get(i).own();
            age.add(elder.age());
            attainment.add(elder.attainment());
            years.add(elder.years());
            int count = 0;
            for (int j = i; j < old.size() && elder.religion().isKnown(); j++) {
                count += old.get(j).own().religion() == elder.religion() ? 1 : 0;
            }
            religion.offer(elder.religion().index(), count, elder.religion().index());
        }
        return new Profile(
                age.rounded(),
                attainment.rounded(),
                years.rounded(),
                known(religion.value) ? Religion.FIVE.get(religion.value) : Religion.BLANK);
    }

    static Work work(List<Household.Member> old) {
        if (old.isEmpty()) {
            return NO_WORK;
        }
        Commonest industry = new Commonest();
        Commonest occupation = new Commonest();
        for (int i = 0; i < old.size(); i++) {
            Work elder = old.get(i).work();
            int inIndustry = 0;
            int inOccupation = 0;
            for (int j = i; j < old.size(); j++) {
                Work other = old.get(j).work();
                inIndustry += elder.industry() > 0 && other.industry() == elder.industry() ? 1 : 0;
                inOccupation += elder.occupation() > 0 && other.occupation() == elder.occupation() ? 1 : 0;
            }
            industry.offer(elder.industry(), inIndustry, elder.industry());
            // Ties go to the highest occupation up to 6, farming, and otherwise to the lowest.
            occupation.offer(
                    elder.occupation(),
                    inOccupation,
                    elder.occupation() <= 6 ? elder.occupation() : -elder.occupation());
        }
        return new Work(industry.value, occupation.value);
    }

    /** Of the values that are known. */
    private static final class Average {
        private int sum;
        private int count;

        void add(int value) {
            sum += known(value) ? value : 0;
            count += known(value) ? 1 : 0;
        }

        int rounded() {
            return Codes.roundedMean(sum, count);
        }
    }

    /** The value with the largest count; among equals, the one with the highest precedence. */
    private static final class Commonest {
        private int value = MISSING;
        private int count;
        private int precedence = Integer.MAX_VALUE;

        void offer(int newValue, int newCount, int newPrecedence) {
            if (newCount > count || (newCount == count && newPrecedence > precedence)) {
                value = newValue;
                count = newCount;
                precedence = newPrecedence;
            }
        }
    }
}
