package org.replication.resilience.preprocess;

import java.time.Duration;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.resilience.data.Sheet;

/** Downloads today's World Bank series. The authors' stored copies are left as they are. */
public final class RefreshWorldBank implements Step {
    @Override
    public void run(StepContext context) throws InterruptedException {
        if (!context.mayDownload() || !context.flag("recompute")) {
            throw new StepException("The parameter refresh downloads World Bank series and rebuilds inputs from them."
                    + " Give both -Dreplication.download and -Dreplication.param.recompute=true with it.");
        }
        WorldBankApi api = new WorldBankApi(context.param("worldBankApi"), Duration.ofSeconds(2));
        List<String> codes = WorldBankData.all();
        for (String code : codes) {
            // The code is kept beside the name, since the Bank renames countries.
            Sheet series = Sheet.of("country iso3 year " + code);
            api.series(code).stream()
                    .filter(row -> !Double.isNaN(row.value()))
                    .forEach(row -> series.add(row.country(), row.iso3(), row.year(), row.value()));
            series.write(context, WorldBankData.REFRESHED + code + ".csv");
            context.progress(codes.indexOf(code) + 1, codes.size());
        }
        context.caveat("the World Bank data are newer than the paper's");
    }
}
