package org.replication.resilience.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.replication.api.DataFile;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.resilience.data.Row;
import org.replication.resilience.model.Quintile;

/** The World Bank's series as the authors stored them or, after a refresh, as they are now. */
public final class WorldBankData {
    public static final String STORED = "{data}/raw/WB_socio_economic_data/API/";
    public static final String GDP = "NY.GDP.PCAP.PP.KD";
    public static final String POPULATION = "SP.POP.TOTL";
    public static final String GINI = "SI.POV.GINI";
    public static final String REMITTANCES = "BX.TRF.PWKR.DT.GD.ZS";
    public static final String UNEMPLOYMENT = "SL.UEM.TOTL.ZS";
    public static final String SELF_EMPLOYMENT = "SL.EMP.SELF.ZS";
    public static final List<String> INCOME_SHARES =
            List.of("SI.DST.FRST.20", "SI.DST.02nd.20", "SI.DST.03rd.20", "SI.DST.04th.20", "SI.DST.05th.20");
    static final String REFRESHED = "{out}/raw/world-bank/";

    private final StepContext context;
    private final List<Row> countries;
    private final Map<String, String> codes = new HashMap<>();

    WorldBankData(StepContext context) {
        this.context = context;
        this.countries = Row.sorted(Row.read(context, STORED + "world_bank_countries.csv"), "iso3");
        // ASPIRE writes Cote D'Ivoire with a capital D.
        countries.forEach(row -> codes.put(row.text("name").toLowerCase(Locale.ROOT), row.text("iso3")));
    }

    /** Coverage and adequacy of social protection, then of private transfers. */
    public static List<String> aspire(Quintile quintile) {
        return List.of("per_allsp.cov_", "per_allsp.adq_", "per_pr_allpr.cov_", "per_pr_allpr.adq_").stream()
                .map(stem -> stem + quintile.label() + "_tot")
                .toList();
    }

    /** Every series that the study reads. */
    public static List<String> all() {
        List<String> all = new ArrayList<>(List.of(GDP, POPULATION, GINI, REMITTANCES, UNEMPLOYMENT, SELF_EMPLOYMENT));
        all.addAll(INCOME_SHARES);
        Quintile.ALL.forEach(quintile -> all.addAll(aspire(quintile)));
        return all;
    }

    /** Rows with {@code iso3}, {@code name}, {@code region} and {@code income_group}. */
    List<Row> countries() {
        return countries;
    }

    /** Rows whose name is no country's are regions and income groups, and are left out. */
    Series series(String code) {
        Series series = new Series();
        Columns columns = Columns.of("country", code)
                .ifPresent("iso3", "year")
                .allAs(CellType.TEXT)
                .as(CellType.NUMBER, code);
        for (Row row : Row.read(file(code), columns)) {
            String iso3 = row.has("iso3") && !row.text("iso3").isEmpty()
                    ? row.text("iso3")
                    : codes.get(row.text("country").toLowerCase(Locale.ROOT));
            // The stored GDP file has only the latest value, and regions have years such as 2010-20W.
            String year = row.has("year") ? row.text("year") : "0";
            if (iso3 != null && year.matches("\\d{1,4}")) {
                series.put(iso3, Integer.parseInt(year), row.number(code));
            }
        }
        return series;
    }

    /** A percentage as a fraction; an impossible one is a gap. */
    Series fractions(String code) {
        return series(code).map(percent -> percent < 0 || percent > 100 ? Double.NaN : percent / 100);
    }

    private DataFile file(String code) {
        Optional<DataFile> refreshed = context.optionalInput(REFRESHED + code + ".csv");
        return refreshed
                .or(() -> context.optionalInput(STORED + code + ".csv"))
                .orElseThrow(() -> absent(STORED + code + ".csv"));
    }

    static StepException absent(String file) {
        return new StepException("Rebuilding from raw data needs " + file + ", which is absent. Fetch the raw files"
                + " with -Dreplication.download, or see data/resilience/README.md.");
    }
}
