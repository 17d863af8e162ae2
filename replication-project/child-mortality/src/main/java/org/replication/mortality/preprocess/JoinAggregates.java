package org.replication.mortality.preprocess;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.formats.Columns;
import org.replication.formats.Tables;
import org.replication.mortality.Survey;
import org.replication.mortality.SurveyList;

/** Builds the panel of aggregates for every country of surveys.csv. */
public final class JoinAggregates implements Step {
    public static final String WPP = "{data}/aggregates/WPP2019_Period_Indicators_Medium.csv";
    public static final String PWT = "{data}/aggregates/pwt91.dta";
    public static final String UCDP = "{data}/aggregates/ucdp_prio/ucdp-prio-acd-201.dta";

    @Override
    public void run(StepContext context) {
        Aggregates.panel(
                        SurveyList.read(context).stream().map(Survey::country).toList(),
                        Tables.read(context.input(WPP), Columns.of("Location", "MidPeriod", "Q5")),
                        Tables.read(context.input(PWT), Columns.of("country", "year", "cgdpe", "pop")),
                        Tables.read(context.input(UCDP), Columns.of("location", "year")))
                .write(context, "aggregates_panel");
    }
}
