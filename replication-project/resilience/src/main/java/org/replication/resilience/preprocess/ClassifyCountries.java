package org.replication.resilience.preprocess;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.Groups;
import org.replication.resilience.data.Row;
import org.replication.resilience.data.Sheet;

/** Gives each country its income group and latest Gini index, which only the comparisons use. */
public final class ClassifyCountries implements Step {
    @Override
    public void run(StepContext context) {
        WorldBankData bank = new WorldBankData(context);
        Series gini = bank.series(WorldBankData.GINI);
        Sheet groups = Sheet.of("iso3 name region income_group gini_index");
        for (Row country : bank.countries()) {
            String iso3 = country.text("iso3");
            groups.add(
                    iso3,
                    country.text("name"),
                    country.text("region"),
                    country.text("income_group"),
                    gini.latest(iso3));
        }
        groups.write(context, Groups.FILE);
    }
}
