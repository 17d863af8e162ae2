package org.replication.mortality.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.replication.api.Mark;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.formats.Tables;
import org.replication.mortality.Correction;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;
import org.replication.stats.EstimationException;
import org.replication.stats.LikelihoodFit;

/** Figure A.6 at one probability: the models of Table 2, refitted in draws where dead siblings go unreported. */
public final class Simulation implements Step {
    @Override
    public void run(StepContext context) {
        String parameter = context.mark().filter(Mark::synthetic).isPresent() ? "standInDraws" : "draws";
        int draws = context.integer(parameter);
        if (draws < 1) {
            throw new StepException("The parameter " + parameter + " must be at least 1; found " + draws + ".");
        }
        boolean byMother = Correction.chosen(context).contains(Correction.FORGET_BY_MOTHER);
        Forgetting women = new Forgetting(
                Analysis.women(context, "smpwt age u5_sibs numsibs ev_u5").with("reporter", row -> row),
                "ev_u5",
                "reporter");
        Forgetting births = new Forgetting(
                // Models of births have no age effects, so all ages may share a cell.
                Analysis.births(context, "smpwt mother u5_sibs numsibs")
                        .with("age", row -> 0)
                        .with("birth", row -> row),
                "u5",
                byMother ? "mother" : "birth");
        try {
            Tables.write(
                    context,
                    "{out}/simulation/{percent}.csv",
                    simulate(context, women, births, draws).table());
        } catch (EstimationException e) {
            context.skip(Analysis.reason(e));
        }
    }

    /** The draws run in order, so that each fit can start from the one before. */
    private static Rows simulate(StepContext context, Forgetting women, Forgetting births, int draws) {
        int percent = Integer.parseInt(context.item("percent"));
        Rows rows = new Rows("percent,draw,"
                + PooledModel.ALL.stream().map(PooledModel::name).collect(Collectors.joining(",")));
        SplittableRandom random = new SplittableRandom(context.seed());
        Map<PooledModel, LikelihoodFit> last = new HashMap<>();
        for (int draw = 1; draw <= draws; draw++) {
            Forgetting.Draw ofWomen = women.draw(percent / 100.0, random);
            Forgetting.Draw ofBirths = births.draw(percent / 100.0, random);
            Rows.Row row = rows.add().set("percent", percent).set("draw", draw);
            for (PooledModel model : PooledModel.ALL) {
                Sample cells = (model.onBirths() ? ofBirths : ofWomen).cellsFor(model);
                LikelihoodFit fit = model.model().refit(cells, Optional.ofNullable(last.get(model)));
                last.put(model, fit);
                row.set(model.name(), Math.exp(fit.coefficient(model.term())));
            }
            context.progress(draw, draws);
        }
        return rows;
    }
}
