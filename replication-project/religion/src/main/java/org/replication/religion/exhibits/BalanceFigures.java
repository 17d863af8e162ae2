package org.replication.religion.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.CategoryChart;
import org.replication.exhibits.Figure;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** E27: how the households of Muslim and Traditional teenagers differ from those of Christians. */
public final class BalanceFigures implements Step {
    private static final String SHARE = "Difference from Christians (share)";

    @Override
    public void run(StepContext context) {
        Rows balance = Results.read(context, "balance");
        Figure.of(
                        named(balance, "Household size", "Difference from Christians (persons)", """
                                nhhmemb=All members
                                n_sameg_r=Same generation
                                n_sameg_n=Same age group
                                n_prevg_r=Previous generation
                                n_prevg_1540=15–40 years older
                                n_prevg_r_nomompop=Previous, not parents
                                n_prevg_1540_nomompop=Older, not parents"""),
                        named(balance, "Relation to the head", SHARE, """
                                rh_child=Child
                                rh_biochild=Biological child
                                rh_othchild=Other child
                                rh_grndchild=Grandchild
                                rh_spouse=Spouse
                                rh_sibl=Sibling
                                rh_othrel=Other relative
                                rh_nonrel=Not a relative"""))
                .rowHeight(85)
                .row(
                        named(balance, "Lives with", SHARE, """
                                momonly=Mother only
                                poponly=Father only
                                mompoponly=Both parents only
                                extended=Parent and others
                                othersonly=Others only"""),
                        levels(balance, "mg", "Several generations", List.of("No", "Yes")))
                .rowHeight(60)
                .sharedLegend()
                .write(context, Looks.figure("e27_household"));
        Figure.of(
                        levels(balance, "urban", "Residence", List.of("Rural", "Urban")),
                        levels(
                                balance,
                                "ind0",
                                "Elders' industry",
                                List.of(
                                        "",
                                        "Agriculture",
                                        "Mining",
                                        "Manufacturing",
                                        "Utilities",
                                        "Construction",
                                        "Services")),
                        levels(
                                balance,
                                "occ0",
                                "Elders' occupation",
                                List.of(
                                        "",
                                        "Managers",
                                        "Professionals",
                                        "Technicians",
                                        "Clerks",
                                        "Services",
                                        "Farmers",
                                        "Crafts",
                                        "Operators",
                                        "Elementary",
                                        "Armed forces")))
                .size(200, 115)
                .sharedLegend()
                .write(context, Looks.figure("e27_economy"));
        Figure.of(
                        levels(balance, "a0_birth", "Elders' age at the birth", List.of()),
                        levels(balance, "amom_birth", "Mother's age at the birth", List.of()),
                        levels(balance, "apop_birth", "Father's age at the birth", List.of()))
                .size(
                        200,
                        40
                                + 8.0
                                        * balance.where(row -> row.text("var").endsWith("_birth"))
                                                .distinct("level")
                                                .size())
                .sharedLegend()
                .write(context, Looks.figure("e27_ages"));
    }

    /** The variables are given a line each, as {@code variable=label}. */
    private static CategoryChart named(Rows balance, String title, String axis, String variables) {
        CategoryChart chart = Plots.dots(title, axis);
        variables
                .lines()
                .map(line -> line.split("=", 2))
                .forEach(variable -> add(chart, variable[1], balance.where("var", variable[0])));
        return chart;
    }

    /** The labels are by level; without any, levels stand for themselves. */
    private static CategoryChart levels(Rows balance, String variable, String title, List<String> labels) {
        CategoryChart chart = Plots.dots(title, SHARE);
        Rows own = balance.where("var", variable);
        for (String level : own.distinct("level")) {
            String name = labels.isEmpty() || level.equals("missing")
                    ? level.replaceAll("[-_]", "–")
                    : labels.get(Integer.parseInt(level));
            add(chart, name.replace("missing", "Not known"), own.where("level", level));
        }
        return chart;
    }

    private static void add(CategoryChart chart, String label, Rows variable) {
        for (Religion religion : Religion.AGAINST_CHRISTIANS) {
            Rows own = variable.where("religion", religion.key());
            Plots.dot(
                    chart,
                    label,
                    own.where("fe", "cbd"),
                    "N",
                    Looks.series(religion, ", within cohort").size(3));
            Plots.dot(
                    chart,
                    label,
                    own.where("fe", "cbd+dur"),
                    "N",
                    Looks.series(religion, ", and district").size(3).hollow());
        }
    }
}
