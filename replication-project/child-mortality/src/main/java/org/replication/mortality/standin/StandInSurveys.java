package org.replication.mortality.standin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.formats.Tables;
import org.replication.mortality.Survey;
import org.replication.mortality.SurveyList;
import org.replication.mortality.preprocess.SurveyFiles.Role;
import tech.tablesaw.api.Table;

/** Invents some of the surveys of surveys.csv, each with the files, variable names and calendar of the real one. */
public final class StandInSurveys implements Step {
    @Override
    public void run(StepContext context) {
        List<String> chosen = context.list("standInSurveys");
        boolean all = chosen.equals(List.of("all"));
        int size = context.integer("standInWomen");
        List<String> unknown = new ArrayList<>(all ? List.of() : chosen);
        unknown.removeAll(SurveyList.read(context).stream().map(Survey::id).toList());
        if (chosen.isEmpty() || !unknown.isEmpty()) {
            throw new StepException(
                    "The parameter standInSurveys must be all, or values of survey_id in surveys.csv such as"
                            + " KEN2014; found \"" + String.join(",", unknown) + "\".");
        }
        if (size < 50) {
            throw new StepException("The parameter standInWomen must be at least 50; found " + size + ".");
        }
        for (UnaryOperator<String> row : SurveyList.rows(context.input("surveys.csv"))) {
            Survey survey = Survey.of(row);
            if (all ? survey.inPaper() : chosen.contains(survey.id())) {
                Population population = new Population(survey, size, context.seed());
                for (Role role : Role.values()) {
                    String name = row.apply(role.column());
                    if (!name.isEmpty()) {
                        Tables.write(
                                context,
                                "{data}/rawdhs/" + row.apply("folder") + "/" + name,
                                file(survey, population, role));
                    }
                }
            }
        }
    }

    static Table file(Survey survey, Population population, Role role) {
        return switch (role) {
            case WOMEN, QUESTIONNAIRE -> WomenFile.of(survey, population);
            case WEALTH -> HouseholdFiles.wealth(population.homes());
            case MEMBERS -> HouseholdFiles.members(survey, population.homes());
            case HOUSEHOLDS -> HouseholdFiles.households(survey, population.homes());
            case MEN -> HouseholdFiles.men(population.homes());
        };
    }
}
