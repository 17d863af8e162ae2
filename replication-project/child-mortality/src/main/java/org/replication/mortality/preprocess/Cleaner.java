package org.replication.mortality.preprocess;

import static org.replication.mortality.preprocess.Sibship.BROTHERS;
import static org.replication.mortality.preprocess.Sibship.SISTERS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.replication.mortality.Correction;
import org.replication.mortality.Sample;
import org.replication.mortality.Survey;
import org.replication.mortality.preprocess.SurveyFiles.Role;

/** Turns a survey's files into the same variables whatever their layout. It flags women but removes none. */
public final class Cleaner {
    /** Every woman of the file in its order, and their births, which name their mother by her {@code row}. */
    public record Cleaned(Sample women, Sample births) {}

    private Cleaner() {}

    public static Cleaned clean(Survey survey, SurveyFiles files, Set<Correction> corrections) {
        Layout layout = Layout.of(survey.cleaning());
        List<String> variables = new ArrayList<>(layout.variables(survey));
        variables.addAll(Wealth.womenVariables(survey));
        DhsFile file = files.read(survey.cleaning().questionnaire() ? Role.QUESTIONNAIRE : Role.WOMEN, variables);

        double[] clusterNumber =
                file.numbers(layout.cluster().get(layout.cluster().size() - 1));
        file.require(
                layout.cluster().get(layout.cluster().size() - 1), "a cluster number", row -> clusterNumber[row] >= 0);
        double[] household = numbered(file.keys(layout.householdKey(survey)));
        Background background = new Background(survey, file, corrections);
        BirthHistories children = BirthHistories.read(survey, file, corrections);
        double[] birthYear = background.birthYear();
        List<Sibship> siblings = new SiblingHistories(survey, corrections).read(file, birthYear);
        boolean strict = corrections.contains(Correction.INCOMPLETE_SIBLINGS);

        Sample women = Sample.of(file.rows())
                .with("row", row -> row + 1)
                .with("v001", clusterNumber)
                .with("v002", file.numbers(layout.household()))
                .with("v003", file.numbers(layout.line()))
                .with("cluster", numbered(file.keys(layout.cluster())))
                .with("household", household)
                .with("smpwt", background.weight())
                .with("year", background.interviewYear())
                .with("age", background.age())
                .with("yob", birthYear)
                .with("rural", background.rural())
                .with("edyrs", background.schooling())
                .with("evborn", background.childrenEverBorn())
                .with("nonmigrant", background.nonmigrant())
                .with("height", background.height())
                .with("wealth", Wealth.scores(survey, file, files, corrections))
                .with("ev_u5", row -> children.deaths().get(row))
                .with("msibs", row -> siblings.get(row).born(BROTHERS))
                .with("fsibs", row -> siblings.get(row).born(SISTERS))
                .with("u5_msibs", row -> siblings.get(row).underFiveDeaths(BROTHERS))
                .with("u5_fsibs", row -> siblings.get(row).underFiveDeaths(SISTERS))
                .withFlag("flag_survival", row -> siblings.get(row).hasUnresolved(strict))
                .withFlag("flag_birthyear", row -> siblings.get(row).hasUndated(strict))
                .with("mother_line", MotherLink.motherLines(survey, file, household));
        return new Cleaned(
                women.with("numsibs", sum(women, "msibs", "fsibs")).with("u5_sibs", sum(women, "u5_msibs", "u5_fsibs")),
                children.births());
    }

    private static double[] sum(Sample women, String first, String second) {
        double[] sum = women.values(first).clone();
        double[] other = women.values(second);
        for (int row = 0; row < sum.length; row++) {
            sum[row] += other[row];
        }
        return sum;
    }

    /** Numbers the distinct keys from 1, in order of appearance. */
    private static double[] numbered(List<List<Double>> keys) {
        Map<List<Double>, Integer> numbers = new HashMap<>();
        double[] numbered = new double[keys.size()];
        for (int row = 0; row < numbered.length; row++) {
            numbers.putIfAbsent(keys.get(row), numbers.size() + 1);
            numbered[row] = numbers.getOrDefault(keys.get(row), 0);
        }
        return numbered;
    }
}
