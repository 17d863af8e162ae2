package org.replication.mortality.preprocess;

import java.util.Collection;
import java.util.Locale;
import org.replication.api.DataFile;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.formats.Columns;
import org.replication.formats.Tables;
import org.replication.mortality.Correction;
import org.replication.mortality.Survey;
import org.replication.mortality.preprocess.Cleaner.Cleaned;
import org.replication.mortality.preprocess.SurveyFiles.Role;

/** Cleans one survey of surveys.csv. */
public final class CleanSurvey implements Step {
    @Override
    public void run(StepContext context) {
        Survey survey = Survey.of(context::item);
        Cleaned cleaned = Cleaner.clean(
                survey, (role, variables) -> read(context, survey, role, variables), Correction.chosen(context));
        context.log(cleaned.women().rows() + " women, " + cleaned.births().rows() + " births");
        Tables.write(
                context, "{out}/clean/{survey_id}/women.dta", cleaned.women().table());
        Tables.write(
                context, "{out}/clean/{survey_id}/births.dta", cleaned.births().table());
    }

    private static DhsFile read(StepContext context, Survey survey, Role role, Collection<String> variables) {
        DataFile file = context.member(role.name().toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new StepException(survey.where(role.column())
                        + " is empty, but its cleaning or wealth_source needs that file. Give its name."));
        return new DhsFile(
                file.path().toString(), Tables.read(file, Columns.of().ifPresent(variables)));
    }
}
