package org.replication.mortality.analysis;

import org.replication.api.StepContext;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;

/** Figures 1 and A.2: the share of women who have lost a child, by age and by whether they lost a sibling. */
public final class SharesByAge extends Analysis {
    /** An average over the surveys in which a quantity exists. */
    private static final class Average {
        private double sum;
        private int rows;

        void add(double value, int count) {
            if (Sample.present(value)) {
                sum += count * value;
                rows += count;
            }
        }

        double value() {
            return sum / rows;
        }
    }

    public SharesByAge() {
        super("figure1");
    }

    @Override
    Rows compute(StepContext context) {
        Rows rows = new Rows("agecat,n_nosib,n_anysib,share_nosib,share_anysib,within_diff,share_plus,"
                + "logit_nosib,logit_anysib,logit_plus");
        women(context, "agecat anysib anykid")
                .split("agecat")
                .forEach((age, group) -> add(rows.add().set("agecat", age), group));
        return rows;
    }

    private static void add(Rows.Row row, Sample group) {
        Average none = new Average();
        Average any = new Average();
        Average gap = new Average();
        for (Sample cell : group.split("survey").values()) {
            Sample spared = cell.where("anysib", flag -> flag == 0);
            Sample bereaved = cell.where("anysib", flag -> flag == 1);
            double low = Weighted.mean(spared, "anykid", "w");
            double high = Weighted.mean(bereaved, "anykid", "w");
            none.add(low, spared.rows());
            any.add(high, bereaved.rows());
            gap.add(high - low, cell.rows());
        }
        row.set("n_nosib", none.rows).set("n_anysib", any.rows).set("within_diff", gap.value());
        share(row, "nosib", none.value());
        share(row, "anysib", any.value());
        share(row, "plus", none.value() + gap.value());
    }

    private static void share(Rows.Row row, String name, double share) {
        row.set("share_" + name, share).set("logit_" + name, Math.log(share / (1 - share)));
    }
}
