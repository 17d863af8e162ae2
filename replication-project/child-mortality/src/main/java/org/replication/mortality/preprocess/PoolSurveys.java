package org.replication.mortality.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.formats.Tables;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.mortality.Survey;
import org.replication.mortality.SurveyList;
import org.replication.mortality.preprocess.Cleaner.Cleaned;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Writes the samples of the surveys at hand, and their sizes. */
public final class PoolSurveys implements Step {
    private static final String DESIGN = "survey country cluster smpwt w ";
    private static final String SIBLINGS = " numsibs u5_sibs anysib";

    @Override
    public void run(StepContext context) {
        List<Survey> surveys = atHand(context);
        Samples samples = new Samples(
                surveys,
                surveys.stream()
                        .map(survey ->
                                new Cleaned(cleaned(context, survey, "women"), cleaned(context, survey, "births")))
                        .toList());
        if (samples.women().rows() == 0) {
            throw new StepException("No survey has a woman aged 20 to 49 with a sibling history (mm1_01 and so on). The"
                    + " study needs surveys that included the adult and maternal mortality module.");
        }
        write(context, "women", samples.women(), DESIGN + "age agecat edyrs rural evborn ev_u5 anykid" + SIBLINGS);
        write(
                context,
                "births",
                samples.births(),
                DESIGN + "mother ch_yob male u5 agecat edyrs nonmigrant height wealth msibs fsibs u5_msibs u5_fsibs"
                        + SIBLINGS);
        write(context, "pairs", samples.pairs(), "survey w mother_u5 u5_sibs");
        Tables.write(
                context,
                "{out}/samples/countries.csv",
                Table.create("countries", StringColumn.create("country", samples.countries())));
        samples.counts().write(context, "counts");
        samples.shares().write(context, "shares");
        sizes(surveys, samples).write(context, "surveys");

        Table respondents = table(
                samples.everyWoman(),
                "row v001 v002 v003 clean analysed numsibs u5_sibs u5_msibs u5_fsibs ev_u5 mother_line");
        respondents.addColumns(StringColumn.create(
                "survey_id",
                DoubleStream.of(samples.everyWoman().values("survey"))
                        .mapToObj(survey -> surveys.get((int) survey).id())));
        Tables.write(context, "{out}/results/women.csv", respondents);
    }

    private static List<Survey> atHand(StepContext context) {
        Set<String> cleaned = context.inputs("{out}/clean/*/women.dta").stream()
                .map(file -> file.path().getName(file.path().getNameCount() - 2).toString())
                .collect(Collectors.toSet());
        List<Survey> surveys = new ArrayList<>(SurveyList.read(context));
        surveys.removeIf(survey -> !cleaned.contains(survey.id()));
        if (surveys.size() > 1 && surveys.removeIf(survey -> survey.id().equals(Survey.MODEL_DATASET))) {
            context.log("The DHS model dataset is left out, since other surveys are present.");
        }
        List<String> others = surveys.stream()
                .filter(survey -> !survey.inPaper())
                .map(Survey::id)
                .toList();
        if (!others.isEmpty()) {
            context.caveat(
                    others.contains(Survey.MODEL_DATASET)
                            ? "the DHS model dataset describes no real population"
                            : "the paper did not use " + String.join(", ", others));
        }
        return surveys;
    }

    private static Rows sizes(List<Survey> surveys, Samples samples) {
        int[] read = bySurvey(samples.everyWoman(), surveys.size());
        int[] women = bySurvey(samples.women(), surveys.size());
        int[] births = bySurvey(samples.births(), surveys.size());
        Rows rows = new Rows("survey,survey_id,country,women_read,women_analysis,births_analysis");
        for (int survey = 0; survey < read.length; survey++) {
            rows.add()
                    .set("survey", survey)
                    .set("survey_id", surveys.get(survey).id())
                    .set("country", surveys.get(survey).country())
                    .set("women_read", read[survey])
                    .set("women_analysis", women[survey])
                    .set("births_analysis", births[survey]);
        }
        return rows;
    }

    private static int[] bySurvey(Sample sample, int surveys) {
        int[] rows = new int[surveys];
        for (double survey : sample.values("survey")) {
            rows[(int) survey]++;
        }
        return rows;
    }

    private static Sample cleaned(StepContext context, Survey survey, String name) {
        return Sample.of(Tables.read(context.input("{out}/clean/" + survey.id() + "/" + name + ".dta")));
    }

    private static void write(StepContext context, String name, Sample sample, String variables) {
        Tables.write(context, "{out}/samples/" + name + ".dta", table(sample, variables));
    }

    private static Table table(Sample sample, String variables) {
        return sample.table(List.of(variables.split(" ", -1)));
    }
}
