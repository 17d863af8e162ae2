package org.replication.mortality.exhibits;

import java.util.Map;
import java.util.TreeMap;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.PrintTable;
import org.replication.mortality.Survey;
import org.replication.mortality.SurveyList;

/** The paper's surveys, by country. */
public final class TableA1 implements Step {
    @Override
    public void run(StepContext context) {
        Map<String, String> years = new TreeMap<>();
        SurveyList.read(context).stream()
                .filter(Survey::inPaper)
                .forEach(
                        survey -> years.merge(survey.country(), String.valueOf(survey.year()), (a, b) -> a + ", " + b));
        PrintTable table = new PrintTable("Country", "Survey years")
                .title("Surveys in the paper")
                .align("ll");
        years.forEach((country, list) -> table.row(country, list));
        table.note("From the list of surveys, whichever of them this build had.")
                .write(context, "{out}/tables/surveylist_countryyears_sample");
    }
}
