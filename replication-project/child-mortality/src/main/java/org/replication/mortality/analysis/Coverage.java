package org.replication.mortality.analysis;

import java.util.List;
import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.mortality.Survey;
import org.replication.mortality.SurveyList;

/** What the paper's list of surveys covers, whichever of them are at hand. */
public final class Coverage extends Analysis {
    public Coverage() {
        super("coverage");
    }

    @Override
    Rows compute(StepContext context) {
        List<Survey> surveys =
                SurveyList.read(context).stream().filter(Survey::inPaper).toList();
        return Rows.quantities()
                .quantity("surveys", surveys.size())
                .quantity("countries", (double)
                        surveys.stream().map(Survey::country).distinct().count())
                .quantity("surveys_mother_link", (double)
                        surveys.stream().filter(Survey::motherLink).count());
    }
}
