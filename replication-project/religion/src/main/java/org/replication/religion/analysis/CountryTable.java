package org.replication.religion.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.replication.api.StepException;
import org.replication.religion.census.Countries;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** Fifty African countries with measures of their income, schooling and government, from the public files. */
final class CountryTable {
    static final List<String> RUGGED =
            List.of("rgdppc_2000", "rgdppc_1950_m", "rgdppc_1975_m", "rgdppc_2000_m", "rgdppc_1950_2000_m");
    static final List<String> GOVERNANCE = List.of(
            "control_of_corruption",
            "government_effectiveness",
            "pol_stab_n_abs_of_viol",
            "regulatory_quality",
            "rule_of_law",
            "voice_n_accountability");

    private static final Set<String> LEFT_OUT = Set.of("Sao Tome & Principe", "Seychelles");

    /** Côte d'Ivoire of the ruggedness file is not among them: the authors' renaming of it had no effect. */
    private static final Map<String, String> RENAMED = Map.of(
            "Cape Verde Islands", "Cape Verde",
            "Cote dIvoire", "Ivory Coast",
            "Democratic Republic of the Congo", "Democratic Republic of Congo",
            "Libyan Arab Jamahiriya", "Libya",
            "United Republic of Tanzania", "Tanzania");

    private final Function<String, Rows> files;

    /** The function gives a file's table by the file's name. */
    CountryTable(Function<String, Rows> files) {
        Map<String, Rows> read = new HashMap<>();
        this.files = name -> read.computeIfAbsent(name, files);
    }

    Rows rows() {
        Rows in1995 = files.apply("mpd2020.xlsx").where("year", 1995);
        List<Map<String, Object>> countries = new ArrayList<>();
        for (Row base : files.apply("Nunn_Slave_Trade_QJE.dta")) {
            if (!LEFT_OUT.contains(base.text("country"))) {
                countries.add(country(base, in1995));
            }
        }
        if (countries.isEmpty()) {
            throw new StepException("external/Nunn_Slave_Trade_QJE.dta holds no country. Restore the authors' file.");
        }
        Rows rows = new Rows(String.join(" ", countries.get(0).keySet()));
        countries.forEach(country -> rows.add(List.copyOf(country.values())));
        return rows;
    }

    private Map<String, Object> country(Row base, Rows in1995) {
        String iso = base.text("isocode");
        String name = renamed(base);
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("iso", iso);
        cells.put("country", name);
        cells.put("in_sample", Countries.all().contains(iso) ? 1 : 0);
        Rows rugged = files.apply("rugged_data.dta")
                .where("isocode", iso)
                .where(row -> renamed(row).equals(name));
        cells.put("rgdppc_2000", rugged.number("rgdppc_2000"));
        cells.put("rgdppc_1995", in1995.where("ISO", iso).number("gdppc"));
        RUGGED.forEach(variable -> cells.put(variable, rugged.number(variable)));
        cells.put("ln_maddison_pcgdp2000", base.number("ln_maddison_pcgdp2000"));
        Rows schooling = files.apply("Barro_Lee_education.dta")
                .where("WBcode", iso)
                .where(row -> renamed(row).equals(name));
        for (int decade : new int[] {1950, 1960, 1970, 1980, 1990}) {
            double[] shares = schooling
                    .where(row -> row.is("year", decade) || row.is("year", decade + 5))
                    .numbers("lpc");
            cells.put("mean_lpc_" + decade + "s", new Summary(Arrays.stream(shares)).mean());
        }
        GOVERNANCE.forEach(variable -> cells.put(variable, named("WB_WGIs.xlsx", name, variable)));
        cells.put(
                "mean_fsi",
                IntStream.rangeClosed(2006, 2009)
                                .mapToDouble(year -> named("fsi_" + year + ".xlsx", name, "fsi_" + year))
                                .sum()
                        / 4);
        cells.put("years_of_conflict", named("UCDP_intrastate_conflict.xlsx", name, "years_of_conflict"));
        Rows capacity = files.apply("Besley_Persson_state_capacity.dta").where("countryname", name);
        List.of("mincometaxrevenuegdp", "mtaxrevenue", "mgadp")
                .forEach(variable -> cells.put(variable, capacity.number(variable)));
        cells.put("state_dev", base.number("state_dev"));
        return cells;
    }

    private double named(String file, String country, String variable) {
        return files.apply(file).where("country", country).number(variable);
    }

    private static String renamed(Row row) {
        return RENAMED.getOrDefault(row.text("country"), row.text("country"));
    }
}
