package org.replication.mortality.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Figure;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Series;

/** The odds ratio and marginal effect of any sibling death, by age group. */
public final class FigureA3 implements Step {
    private static final Series POOLED = Series.named("One fit to all ages").color(Palette.GREY);
    private static final Series SEPARATE =
            Series.named("A fit to each age group").color(Palette.BLUE);

    @Override
    public void run(StepContext context) {
        Results results = Results.read(context, "figure_a3");
        Figure.of(chart(results, Labels.ODDS_RATIO, "exp_coef", "exp_se"))
                .row(chart(results, "Marginal effect at the group's last age", "ame", "ame_se"))
                .size(130, 150)
                .write(context, "{out}/figures/logit_by_age");
    }

    private static Chart chart(Results results, String title, String value, String error) {
        Results pooled = results.where("fit", "pooled");
        Results groups = results.where("fit", "age_group");
        double[] age = pooled.numbers("agecat");
        return new Chart(Labels.ageGroups(), Axis.titled(title))
                .band(age, pooled.bound(value, error, -1), pooled.bound(value, error, 1), POOLED)
                .line(age, pooled.numbers(value), POOLED)
                .intervals(age, groups.bound(value, error, -1), groups.bound(value, error, 1), SEPARATE)
                .points(age, groups.numbers(value), SEPARATE);
    }
}
