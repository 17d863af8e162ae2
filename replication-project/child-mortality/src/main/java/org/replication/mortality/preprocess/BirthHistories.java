package org.replication.mortality.preprocess;

import static java.lang.Double.NaN;
import static org.replication.mortality.preprocess.Layout.slot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.replication.mortality.Correction;
import org.replication.mortality.Sample;
import org.replication.mortality.Survey;
import org.replication.mortality.Survey.Cleaning;
import org.replication.mortality.preprocess.Layout.BirthSlots;

/**
 * The births that the women of a file report.
 *
 * @param births one row a birth, in the order of the mothers, whose place in the file is {@code row}
 * @param deaths each woman's children dead before five
 */
record BirthHistories(Sample births, List<Integer> deaths) {
    private record Birth(int mother, double year, double male, double died) {}

    static BirthHistories read(Survey survey, DhsFile file, Set<Correction> corrections) {
        BirthSlots slots = Layout.of(survey.cleaning()).births();
        boolean strict = corrections.contains(Correction.UNKNOWN_ANSWERS);
        List<Birth> births = new ArrayList<>();
        int[] deaths = new int[file.rows()];
        for (int slot = 1; slot <= slots.count(); slot++) {
            if (slot > 1 && !file.has(slot(slots.present(), slot))) {
                continue;
            }
            double[] present = file.numbers(slot(slots.present(), slot));
            double[] year = file.numbers(slot(slots.year(), slot));
            double[] sex = file.numbers(slot(slots.sex(), slot));
            double[] months = file.numbers(slot(slots.monthsAtDeath(), slot));
            double[] alive = file.numbersIfPresent(slot("b5", slot));
            for (int row = 0; row < present.length; row++) {
                int died = months[row] < 60 ? 1 : 0;
                deaths[row] += died;
                if (!Double.isNaN(present[row])) {
                    boolean ageUnknown = months[row] > 900 || (alive[row] == 0 && Double.isNaN(months[row]));
                    births.add(new Birth(
                            row + 1,
                            Calendars.childBirthYear(survey, year[row]),
                            male(survey.cleaning(), sex[row]),
                            strict && ageUnknown ? NaN : died));
                }
            }
        }
        births.sort(Comparator.comparingInt(Birth::mother));
        Sample sample = Sample.of(births.size())
                .with("row", birth -> births.get(birth).mother())
                .with("ch_yob", birth -> births.get(birth).year())
                .with("male", birth -> births.get(birth).male())
                .with("u5", birth -> births.get(birth).died());
        return new BirthHistories(sample, Arrays.stream(deaths).boxed().toList());
    }

    private static double male(Cleaning cleaning, double code) {
        boolean female = switch (cleaning) {
            case AFGHANISTAN2010, BANGLADESH2001 -> true;
            case GHANA2007 -> code < 3;
            default -> code == 2;
        };
        return code == 1 ? 1 : female ? 0 : NaN;
    }
}
