package org.replication.mortality.standin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.replication.api.DataFile;
import org.replication.mortality.Correction;
import org.replication.mortality.Survey;
import org.replication.mortality.SurveyList;
import org.replication.mortality.preprocess.Cleaner;
import org.replication.mortality.preprocess.DhsFile;
import org.replication.mortality.preprocess.SurveyFiles.Role;
import org.replication.mortality.standin.Population.Child;
import org.replication.stats.Correlation;
import tech.tablesaw.api.Table;

/** Cleaning a stand-in must give back the invented people, whatever layout and calendar they were written in. */
class StandInTest {
    @Test
    void everyKindOfSurveyGivesBackItsPopulation() {
        Set<String> kinds = new HashSet<>();
        for (var row : SurveyList.rows(DataFile.of(Path.of("surveys.csv")))) {
            Survey survey = Survey.of(row);
            boolean unique = survey.cleaning() != Survey.Cleaning.STANDARD
                    || survey.wealth() == Survey.WealthSource.PCA
                    || survey.id().equals("GAB2000");
            if (kinds.add(
                    unique
                            ? survey.id()
                            : survey.wealth() + " " + survey.motherLink()
                                    + survey.extraKey().size())) {
                check(survey, row);
            }
        }
        assertThat(kinds).hasSizeGreaterThan(20);
    }

    private static void check(Survey survey, UnaryOperator<String> row) {
        var population = new Population(survey, 80, 7);
        var cleaned = Cleaner.clean(
                survey,
                (role, variables) -> {
                    assertThat(row.apply(role.column()))
                            .as(survey.id() + " " + role)
                            .isNotEmpty();
                    Table file = StandInSurveys.file(survey, population, role);
                    if (role != Role.WEALTH && role != Role.MEN) {
                        String listed = row.apply(
                                role == Role.MEMBERS
                                        ? "pr_variables"
                                        : role == Role.HOUSEHOLDS ? "hh_variables" : "ir_variables");
                        assertThat(listed.split(" "))
                                .allMatch(name ->
                                        name.isEmpty() || (variables.contains(name) && file.containsColumn(name)));
                    }
                    return new DhsFile(survey.id(), file);
                },
                Set.of(Correction.NEPAL_SIBLINGS, Correction.AFGHANISTAN_SIBLINGS));

        var women = population.women();
        assertThat(cleaned.women().values("year")).as(survey.id()).containsOnly(survey.year());
        assertThat(cleaned.women().values("edyrs"))
                .containsExactly(women.stream().mapToDouble(w -> w.schooling()).toArray());
        assertThat(cleaned.women().values("evborn"))
                .containsExactly(
                        women.stream().mapToDouble(w -> w.children().size()).toArray());
        assertThat(cleaned.women().values("u5_sibs"))
                .as(survey.id())
                .containsExactly(women.stream()
                        .mapToDouble(w -> w.siblings().stream()
                                .filter(s -> s.ageAtDeath() < 5 && s.born() > 0)
                                .count())
                        .toArray());
        assertThat(cleaned.births().values("ch_yob"))
                .as(survey.id())
                .containsExactly(women.stream()
                        .flatMap(w -> w.children().stream())
                        .mapToDouble(Child::year)
                        .toArray());
        assertThat(cleaned.women().values("mother_line"))
                .containsExactly(women.stream()
                        .mapToDouble(w -> survey.motherLink() && w.line() > 2 ? 2 : Double.NaN)
                        .toArray());
        double[] wealth = women.stream().mapToDouble(w -> w.home().wealth()).toArray();
        assertThat(Correlation.of(wealth, cleaned.women().values("wealth")).r())
                .as(survey.id())
                .isGreaterThan(0.8);
    }
}
