package org.replication.mortality.preprocess;

import static org.replication.mortality.preprocess.Layout.slot;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.replication.mortality.Correction;
import org.replication.mortality.Survey;
import org.replication.mortality.Survey.Cleaning;
import org.replication.mortality.preprocess.Layout.SiblingSlots;
import org.replication.mortality.preprocess.Sibship.Position;

/** Reads the sibling roster of every woman in a file. */
final class SiblingHistories {
    private final Survey survey;
    private final SiblingSlots slots;
    private final Set<Correction> corrections;

    SiblingHistories(Survey survey, Set<Correction> corrections) {
        this.survey = survey;
        this.slots = Layout.of(survey.cleaning()).siblings();
        this.corrections = corrections;
    }

    List<Sibship> read(DhsFile file, double[] birthYears) {
        List<Sibship> sibships =
                Stream.generate(Sibship::new).limit(file.rows()).toList();
        int last = quirk(Cleaning.NEPAL, Correction.NEPAL_SIBLINGS) ? 9 : SiblingSlots.COUNT;
        for (int slot = 1; slot <= last; slot++) {
            if (slot == 1 || file.has(slot(slots.sex(), slot))) {
                addSlot(file, slot, birthYears, sibships);
            }
        }
        return sibships;
    }

    private void addSlot(DhsFile file, int slot, double[] birthYears, List<Sibship> sibships) {
        double[] sexes = file.numbers(slot(slots.sex(), slot));
        double[] survival = file.numbers(slot(slots.survival(), slot));
        double[] born = file.numbers(slot(slots.born(), slot));
        double[] statedAge = file.numbers(slot(slots.ageAtDeath(), slot));
        double[] died = file.numbers(slot(slots.died(), slot));
        boolean deathsLost = slot >= 10 && quirk(Cleaning.AFGHANISTAN2010, Correction.AFGHANISTAN_SIBLINGS);
        int unknownSex = Math.min(slots.unknownSex(), corrections.contains(Correction.UNKNOWN_ANSWERS) ? 8 : 9);
        int offset = Calendars.monthOffset(survey) - (corrections.contains(Correction.DECEMBER_BIRTHS) ? 1 : 0);
        for (int row = 0; row < sexes.length; row++) {
            if (Double.isNaN(sexes[row]) || sexes[row] >= unknownSex) {
                continue;
            }
            int sex = sexes[row] == 1 ? Sibship.BROTHERS : Sibship.SISTERS;
            double age = statedAge[row] < 95 ? statedAge[row] : Math.floor((died[row] - born[row]) / 12);
            boolean open = Double.isNaN(survival[row])
                    || survival[row] >= 3
                    || (survival[row] == slots.dead() && Double.isNaN(age));
            if (deathsLost) {
                age = Double.NaN;
                open = false;
            }
            double year = 1900 + Math.floor((born[row] + offset) / 12);
            sibships.get(row).add(sex, position(year, birthYears[row]), age, open);
            if (Double.isNaN(year) && Double.isNaN(birthYears[row])) {
                // In Stata two missing years are equal, so the sibling is counted a second time.
                sibships.get(row).add(sex, Position.SAME_YEAR, age, open);
            }
        }
    }

    /** A missing year of her own is later than any other, as in Stata. */
    private static Position position(double year, double herYear) {
        if (Double.isNaN(year)) {
            return Position.UNDATED;
        }
        return year == herYear ? Position.SAME_YEAR : year > herYear ? Position.YOUNGER : Position.OLDER;
    }

    private boolean quirk(Cleaning where, Correction unless) {
        return survey.cleaning() == where && !corrections.contains(unless);
    }
}
