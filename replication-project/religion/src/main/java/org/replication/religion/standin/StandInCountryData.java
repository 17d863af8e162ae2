package org.replication.religion.standin;

import java.util.List;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.formats.Tables;
import org.replication.religion.census.Countries;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;
import org.replication.stats.Draws;

/** Random numbers in the layouts of the public files on income, schooling and government. */
public final class StandInCountryData implements Step {
    private static final List<String> OTHERS = List.of(
            "AGO", "BDI", "CAF", "CIV", "COG", "DZA", "GAB", "KEN", "LBY", "MAR", "MDG", "MRT", "NAM", "NER", "SDN",
            "SOM", "TCD", "TUN", "TZA", "ZWE");

    /** The columns that take a country's code and its name (empty for none), the years if any, and the measures. */
    private record Layout(String file, String sheet, String code, String name, List<Integer> years, String measures) {}

    @Override
    public void run(StepContext context) {
        Layout layout = layout(context.item("input"));
        Draws draws = Draws.seeded(context.seed());
        List<String> measures = List.of(layout.measures().split(" ", -1));
        String keys = (layout.code() + " " + layout.name() + (layout.years().isEmpty() ? "" : " year")).strip();
        Rows rows = new Rows(keys + " " + layout.measures());
        for (String iso : Stream.concat(Countries.all().stream(), OTHERS.stream())
                .sorted()
                .toList()) {
            List<String> names =
                    layout.code().isEmpty() ? List.of(Countries.name(iso)) : List.of(iso, Countries.name(iso));
            List<List<Integer>> years = layout.years().isEmpty()
                    ? List.of(List.of())
                    : layout.years().stream().map(List::of).toList();
            years.forEach(year -> rows.add(
                    names,
                    year,
                    measures.stream()
                            .map(measure -> 10 * Math.exp(draws.normal() / 2))
                            .toList()));
        }
        Tables.write(
                context, "{data}/external/" + layout.file(), Results.table(rows).setName(layout.sheet()));
    }

    private static Layout layout(String input) {
        List<Integer> once = List.of();
        return switch (input) {
            case "slave-trade" ->
                new Layout(
                        "Nunn_Slave_Trade_QJE.dta", "", "isocode", "country", once, "ln_maddison_pcgdp2000 state_dev");
            case "ruggedness" ->
                new Layout(
                        "rugged_data.dta",
                        "",
                        "isocode",
                        "country",
                        once,
                        "rgdppc_2000 rgdppc_1950_m rgdppc_1975_m rgdppc_2000_m rgdppc_1950_2000_m");
            case "attainment" ->
                new Layout(
                        "Barro_Lee_education.dta",
                        "",
                        "WBcode",
                        "country",
                        List.of(1950, 1960, 1970, 1980, 1990),
                        "lpc");
            case "state-capacity" ->
                new Layout(
                        "Besley_Persson_state_capacity.dta",
                        "",
                        "",
                        "countryname",
                        once,
                        "mincometaxrevenuegdp mtaxrevenue mgadp");
            case "governance" ->
                new Layout(
                        "WB_WGIs.xlsx",
                        "Sheet1",
                        "",
                        "country",
                        once,
                        "control_of_corruption government_effectiveness pol_stab_n_abs_of_viol regulatory_quality rule_of_law"
                                + " voice_n_accountability");
            case "conflict" ->
                new Layout("UCDP_intrastate_conflict.xlsx", "Sheet2", "", "country", once, "years_of_conflict");
            case "maddison" -> new Layout("mpd2020.xlsx", "Full data", "ISO", "country", List.of(1995), "gdppc");
            default -> {
                String name = input.replace("fragility-", "fsi_");
                yield new Layout(name + ".xlsx", name, "", "country", once, name);
            }
        };
    }
}
