package org.replication.religion.standin;

import java.util.Map;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.formats.Tables;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Denominations;
import org.replication.religion.census.EthnicGroups;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;

/** Just enough of the authors' concordances and of the populations for the invented censuses. */
public final class StandInConcordances implements Step {
    @Override
    public void run(StepContext context) {
        switch (context.item("input")) {
            case "denominations" -> Tables.write(context, Denominations.FILE, Results.table(denominations()));
            case "ethnic-groups" -> Tables.write(context, EthnicGroups.FILE, Results.table(ethnicGroups()));
            case "populations" -> Tables.write(context, "{data}/external/pop_world.csv", Results.table(populations()));
            default -> Tables.write(context, "{data}/concordances/_census_fractions.csv", Results.table(fractions()));
        }
    }

    static Rows denominations() {
        Rows rows = new Rows("iso religiond religiond_str major_religion");
        for (InventedCountry country : InventedCountry.EACH) {
            for (Religion religion : Religion.FIVE) {
                int code = country.denominations().get(religion.index());
                if (country.denominations().indexOf(code) == religion.index()) {
                    rows.add(country.iso(), code, religion.key(), religion.label());
                }
            }
        }
        return rows;
    }

    static Rows ethnicGroups() {
        Rows rows = new Rows("iso year ethlow_varname eth_low eth_hrm eth_hrm_name");
        for (InventedCountry country : InventedCountry.EACH) {
            for (int year : country.years()) {
                String variable = Map.of("BEN", "ethnicbj", "GHA", "ethnicgh")
                        .getOrDefault(country.iso(), "et" + year + "a_ethnic");
                for (int code : country.ethnicCodes()) {
                    int group = country.firstGroup() + country.ethnicCodes().indexOf(code);
                    rows.add(country.iso(), year, variable, code, group, "Group " + group);
                }
            }
        }
        return rows;
    }

    static Rows populations() {
        Rows rows = new Rows("iso year pop");
        for (String iso : Countries.all()) {
            int size = 1 + Countries.all().indexOf(iso) % 4;
            IntStream.rangeClosed(1960, 2018).forEach(year -> rows.add(iso, year, size * 100_000 * (year - 1940)));
        }
        return rows;
    }

    private static Rows fractions() {
        Rows rows = new Rows("iso year fraction");
        InventedCountry.EACH.forEach(country -> country.years().forEach(year -> rows.add(country.iso(), year, 10)));
        return rows;
    }
}
