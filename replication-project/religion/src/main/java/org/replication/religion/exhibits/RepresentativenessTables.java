package org.replication.religion.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Cell;
import org.replication.exhibits.RegressionTable;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** E3 to E6, the supplement's Tables B.6 to B.9. */
public final class RepresentativenessTables implements Step {
    @Override
    public void run(StepContext context) {
        Rows tests = Results.read(context, "representativeness");
        table(tests, "GDP per person", """
                rgdppc_2000=2000\\nWorld Bank
                rgdppc_1995=1995\\nMaddison 2020
                rgdppc_1950_m=1950\\nMaddison
                rgdppc_1975_m=1975\\nMaddison
                rgdppc_2000_m=2000\\nMaddison
                rgdppc_1950_2000_m=1950–2000\\nMaddison
                ln_maddison_pcgdp2000=Log, 2000\\nMaddison""").write(context, Looks.table("e03"));
        table(tests, "Completion of primary school (%)", """
                mean_lpc_1950s=1950s
                mean_lpc_1960s=1960s
                mean_lpc_1970s=1970s
                mean_lpc_1980s=1980s
                mean_lpc_1990s=1990s""").write(context, Looks.table("e04"));
        table(tests, "Governance", """
                control_of_corruption=Control of\\ncorruption
                government_effectiveness=Government\\neffectiveness
                pol_stab_n_abs_of_viol=Political\\nstability
                regulatory_quality=Regulatory\\nquality
                rule_of_law=Rule\\nof law
                voice_n_accountability=Voice and\\naccountability""").write(context, Looks.table("e05"));
        table(tests, "State capacity and conflict", """
                mean_fsi=State\\nfragility
                years_of_conflict=Years of\\nconflict
                mincometaxrevenuegdp=Income tax\\nto GDP
                mtaxrevenue=Tax revenue\\nto GDP
                mgadp=Anti-diversion\\npolicy
                state_dev=Precolonial\\nstate""").write(context, Looks.table("e06"));
    }

    /** The columns are given a line each, as {@code variable=heading}. */
    private static RegressionTable table(Rows tests, String subject, String columns) {
        RegressionTable table = new RegressionTable()
                .title(subject + ": the countries of the study against the rest of Africa")
                .stars(0.1, 0.05, 0.01);
        columns.lines().map(line -> line.split("=", 2)).forEach(column -> {
            Rows test = tests.where("variable", column[0]);
            table.model(column[1].replace("\\n", "\n"))
                    .estimate("In the study", test.number("b"), test.number("b_se"), test.number("b_p"))
                    .estimate("Constant", test.number("const"), test.number("const_se"), test.number("const_p"))
                    .statistic("Countries", Cell.number(test.number("n"), 0))
                    .statistic("R²", test.number("r2"))
                    .statistic("Adjusted R²", test.number("adj_r2"))
                    .statistic("Residual error", test.number("resid_se"))
                    .statistic("F", Cell.number(test.number("f"), 3).stars(Looks.stars(test.number("b_p"))));
        });
        return table;
    }
}
