package org.replication.mortality.analysis;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.formats.Columns;
import org.replication.formats.Tables;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.stats.EstimationException;

/** A step that computes one table of results, or is skipped with the reason why the surveys at hand cannot give it. */
abstract class Analysis implements Step {
    private final String result;

    Analysis(String result) {
        this.result = result;
    }

    abstract Rows compute(StepContext context);

    @Override
    public final void run(StepContext context) {
        try {
            compute(context).write(context, result);
        } catch (EstimationException e) {
            context.skip(reason(e));
        }
    }

    static EstimationException tooLittle(String reason) {
        return new EstimationException(EstimationException.Reason.TOO_FEW_OBSERVATIONS, reason);
    }

    static String reason(EstimationException e) {
        // The estimators' advice to change the model is of no use to someone who replicates it.
        return String.valueOf(e.getMessage()).replace(" Drop a regressor or those rows.", "");
    }

    /** The women sample with its design and these variables, separated by spaces. */
    static Sample women(StepContext context, String variables) {
        return sample(context, "women", variables);
    }

    static Sample births(StepContext context, String variables) {
        return sample(context, "births", "u5 " + variables);
    }

    private static Sample sample(StepContext context, String name, String variables) {
        Columns columns = Columns.of(("survey cluster w " + variables).split(" ", -1));
        return Sample.of(Tables.read(context.input("{out}/samples/" + name + ".dta"), columns));
    }

    /** The names that the samples' variable {@code country} indexes. */
    static List<String> countries(StepContext context) {
        return Tables.read(context.input("{out}/samples/countries.csv"))
                .stringColumn("country")
                .asList();
    }
}
