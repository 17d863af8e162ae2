package org.replication.mortality.preprocess;

import static java.lang.Double.NaN;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.replication.mortality.Correction;
import org.replication.mortality.Survey;
import org.replication.mortality.Survey.Cleaning;

/** What the women of a file say about themselves: one value a woman, NaN where it is unknown. */
final class Background {
    private final Survey survey;
    private final Layout layout;
    private final DhsFile file;
    private final Set<Correction> corrections;

    Background(Survey survey, DhsFile file, Set<Correction> corrections) {
        this.survey = survey;
        this.layout = Layout.of(survey.cleaning());
        this.file = file;
        this.corrections = corrections;
    }

    /** A woman without a weight counts for nothing, like one whose weight is zero. */
    double[] weight() {
        double[] weight = recode(layout.weight(), stored -> Double.isNaN(stored) ? 0 : stored);
        file.require(layout.weight(), "a weight of 0 or more", row -> weight[row] >= 0);
        return weight;
    }

    double[] interviewYear() {
        return recode(layout.year(), stored -> Calendars.interviewYear(survey, stored));
    }

    double[] age() {
        return file.numbers(layout.age());
    }

    double[] rural() {
        return recode(layout.residence(), code -> code - 1);
    }

    double[] birthYear() {
        double[] age = age();
        return switch (survey.cleaning()) {
            case BANGLADESH2001 -> each(row -> 2001 - age[row]);
            case AFGHANISTAN2010 -> birthYear("q102yg", row -> 2010 - age[row]);
            case GHANA2007 -> {
                double[] year = interviewYear();
                boolean fromAge = corrections.contains(Correction.GHANA_BIRTH_YEAR);
                yield birthYear("q103y", row -> fromAge ? year[row] - age[row] : NaN);
            }
            default -> birthYear("v010", row -> NaN);
        };
    }

    double[] schooling() {
        return switch (survey.cleaning()) {
            case AFGHANISTAN2010 -> schooling("q104", "q106");
            case BANGLADESH2001 -> schooling("q109", "q109b");
            case GHANA2007 -> schooling("q105", "q107");
            default -> recode("v133", Background::yearsOfSchool);
        };
    }

    double[] childrenEverBorn() {
        return switch (survey.cleaning()) {
            case AFGHANISTAN2010 -> recode("q310", count -> count <= 90 ? count : 0);
            case BANGLADESH2001 -> file.numbers("q308");
            case GHANA2007 -> total(List.of("q203a", "q203b", "q205a", "q205b", "q207a", "q207b"));
            default -> file.numbers("v201");
        };
    }

    /** Whether she has always lived where she was interviewed (code 95). Visitors (96) are missing. */
    double[] nonmigrant() {
        if (survey.cleaning() != Cleaning.STANDARD && survey.cleaning() != Cleaning.NEPAL) {
            return each(row -> NaN);
        }
        boolean strict = corrections.contains(Correction.UNKNOWN_ANSWERS);
        return Arrays.stream(file.numbersIfPresent("v104"))
                .map(code -> Double.isNaN(code) || code == 96 || (strict && code > 96) ? NaN : code == 95 ? 1 : 0)
                .toArray();
    }

    /** In centimetres. */
    double[] height() {
        if (survey.cleaning().questionnaire()) {
            return each(row -> NaN);
        }
        boolean keepCodes = survey.cleaning() == Cleaning.AFGHANISTAN2015;
        return Arrays.stream(file.numbersIfPresent("v438"))
                .map(millimetres -> millimetres < 9000 || keepCodes ? millimetres / 10 : NaN)
                .toArray();
    }

    private double[] birthYear(String name, IntToDoubleFunction ifUnknown) {
        double[] year = recode(name, stored -> Calendars.birthYear(survey, stored));
        return each(row -> Double.isNaN(year[row]) ? ifUnknown.applyAsDouble(row) : year[row]);
    }

    private double[] schooling(String everAttended, String years) {
        double[] attended = file.numbers(everAttended);
        double[] stored = file.numbers(years);
        return each(row -> attended[row] == 2 ? 0 : yearsOfSchool(stored[row]));
    }

    private static double yearsOfSchool(double stored) {
        return stored < 90 ? stored : NaN;
    }

    private double[] total(List<String> names) {
        double[] total = new double[file.rows()];
        for (String name : names) {
            double[] part = file.numbers(name);
            Arrays.setAll(total, row -> total[row] + (Double.isNaN(part[row]) ? 0 : part[row]));
        }
        return total;
    }

    private double[] recode(String name, DoubleUnaryOperator rule) {
        return Arrays.stream(file.numbers(name)).map(rule).toArray();
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, file.rows()).mapToDouble(value).toArray();
    }
}
