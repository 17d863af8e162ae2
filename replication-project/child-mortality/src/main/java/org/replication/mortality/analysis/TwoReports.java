package org.replication.mortality.analysis;

import org.replication.api.StepContext;
import org.replication.formats.Tables;
import org.replication.mortality.Rows;
import org.replication.mortality.Sample;

/** Tables A.3 and A.4: the same deaths as a mother reports them, and as her daughter does. */
public final class TwoReports extends Analysis {
    public TwoReports() {
        super("table_{table}");
    }

    @Override
    Rows compute(StepContext context) {
        Sample pairs = Sample.of(Tables.read(context.input("{out}/samples/pairs.dta")));
        return tabulate(pairs, context.item("table").equals("a3") ? 1 : 6);
    }

    /** @param top the count that stands for itself or more */
    static Rows tabulate(Sample pairs, int top) {
        Rows rows = new Rows("mother,daughter,row_percent,n,row_n");
        pairs.where("mother_u5", deaths -> deaths <= 4)
                .derive("mother", "mother_u5", deaths -> Math.min(deaths, top))
                .derive("daughter", "u5_sibs", deaths -> Math.min(deaths, top))
                .split("mother")
                .forEach((mother, row) -> row.split("daughter")
                        .forEach((daughter, cell) -> rows.add()
                                .set("mother", mother)
                                .set("daughter", daughter)
                                .set("row_percent", 100 * cell.sum("w") / row.sum("w"))
                                .set("n", cell.rows())
                                .set("row_n", row.rows())));
        if (rows.isEmpty()) {
            throw tooLittle("no survey at hand links daughters to their mothers");
        }
        return rows;
    }
}
