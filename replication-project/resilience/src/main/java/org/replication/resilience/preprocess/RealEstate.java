package org.replication.resilience.preprocess;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.replication.api.StepException;
import org.replication.resilience.data.Row;

/** How much more of a country's capital than of its value added is real estate, from Eurostat's national accounts. */
public final class RealEstate {
    public static final String VALUE_ADDED = "{data}/raw/Eurostat/eurostat__nama_10_a64__value_added.csv";
    public static final String CAPITAL = "{data}/raw/Eurostat/eurostat__nama_10_nfa_st__capital_stock.csv";
    public static final String SECTOR = "Real estate activities";
    public static final String ECONOMY = "Total - all NACE activities";
    public static final String ALL_ASSETS = "Total fixed assets (gross)";

    private RealEstate() {}

    /** The least-squares slope through the origin, over all country-years that have both shares. */
    static double ratio(List<Row> valueAdded, List<Row> capital) {
        Map<String, Double> capitalShares = shares(Row.where(capital, "asset10", ALL_ASSETS));
        double products = 0;
        double squares = 0;
        for (Map.Entry<String, Double> share : shares(valueAdded).entrySet()) {
            double product = share.getValue() * capitalShares.getOrDefault(share.getKey(), Double.NaN);
            if (Double.isFinite(product)) {
                products += product;
                squares += share.getValue() * share.getValue();
            }
        }
        if (squares == 0) {
            throw new StepException("The two Eurostat files share no country and year with both \"" + SECTOR
                    + "\" and \"" + ECONOMY + "\" in nace_r2. Export them with labels rather than codes.");
        }
        return products / squares;
    }

    private static Map<String, Double> shares(List<Row> rows) {
        Map<String, Row> totals = Row.keyed(Row.where(rows, "nace_r2", ECONOMY), "geo", "TIME_PERIOD");
        Map<String, Double> shares = new TreeMap<>();
        Row.keyed(Row.where(rows, "nace_r2", SECTOR), "geo", "TIME_PERIOD").forEach((key, sector) -> {
            Row total = totals.get(key);
            if (total != null) {
                shares.put(key, sector.number("OBS_VALUE") / total.number("OBS_VALUE"));
            }
        });
        return shares;
    }
}
