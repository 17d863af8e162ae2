package org.replication.dust.analysis;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.formats.ResultTable;

/** Counts the DHS surveys and their countries. */
public final class CountSurveys implements Step {
    @Override
    public void run(StepContext context) {
        Rows surveys = Rows.read(context, Inputs.SURVEYS);
        new ResultTable("surveys", "countries")
                .add(
                        surveys.size(),
                        surveys.texts("country").stream().distinct().count())
                .write(context, "{out}/results/surveys.csv");
    }
}
