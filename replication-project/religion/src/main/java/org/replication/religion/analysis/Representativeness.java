package org.replication.religion.analysis;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.replication.api.DataFile;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;
import org.replication.stats.Estimate;
import org.replication.stats.Fit;
import org.replication.stats.LinearFit;

/** Whether the 21 countries differ from the rest of Africa. It needs no census. */
public final class Representativeness implements Step {
    @Override
    public void run(StepContext context) throws IOException {
        Map<String, Rows> files = new HashMap<>();
        for (String pattern : List.of("*.dta", "*.xlsx")) {
            for (DataFile file : context.inputs("{data}/external/" + pattern)) {
                files.put(file.path().getFileName().toString(), Results.read(file));
            }
        }
        Rows countries = new CountryTable(name -> Objects.requireNonNull(files.get(name), name)).rows();
        Results.write(context, "country_table", countries);
        Results.write(context, "representativeness", tests(countries));
    }

    /** Each measure on a constant and a dummy for the countries of the study. */
    static Rows tests(Rows countries) {
        Rows rows = new Rows("variable const const_se const_p b b_se b_p n r2 adj_r2 resid_se f");
        List<String> columns = countries.columns();
        for (String variable : columns.subList(columns.indexOf("in_sample") + 1, columns.size())) {
            Regression.of(countries.stream().toList(), row -> row.number(variable))
                    .on("in_sample", row -> row.number("in_sample"))
                    .lfe()
                    .ifPresent(result -> {
                        LinearFit fit = result.fit();
                        Estimate constant = fit.estimate(Fit.INTERCEPT);
                        Coefficient dummy = result.estimate("in_sample");
                        rows.add(
                                variable,
                                List.of(constant.value(), constant.standardError(), constant.p()),
                                List.of(dummy.b(), dummy.se(), result.p("in_sample"), dummy.n()),
                                List.of(fit.r2(), fit.adjustedR2(), fit.residualStandardError()),
                                Math.pow(dummy.b() / dummy.se(), 2));
                    });
        }
        return rows;
    }
}
