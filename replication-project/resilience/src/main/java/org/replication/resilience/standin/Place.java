package org.replication.resilience.standin;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.replication.resilience.data.IncomeGroup;

/**
 * A real country's name on invented figures. Real codes put the stand-ins on the map, and let them join whichever real
 * files are present.
 */
record Place(long seed, String iso3, String name, String region, IncomeGroup group) {
    private static final String LIST = """
            LICs: ETH Ethiopia SSA; MDG Madagascar SSA; MLI Mali SSA; MOZ Mozambique SSA; NER Niger SSA; UGA Uganda SSA
            LMICs: BOL Bolivia LAC; HTI Haiti LAC; IND India SAR; KEN Kenya SSA; MAR Morocco MNA; PAK Pakistan SAR
            LMICs: PHL Philippines EAP; TJK Tajikistan ECA; TUN Tunisia MNA; VNM Viet Nam EAP
            UMICs: ALB Albania ECA; BRA Brazil LAC; CHN China EAP; DZA Algeria MNA; IDN Indonesia EAP
            UMICs: KAZ Kazakhstan ECA; MEX Mexico LAC; ZAF South Africa SSA
            HICs: AUS Australia EAP; CAN Canada NMA; CHL Chile LAC; EST Estonia ECA; FRA France ECA; ITA Italy ECA
            HICs: JPN Japan EAP; USA United States NMA
            """;

    static List<Place> all(long seed) {
        List<Place> places = new ArrayList<>();
        for (String line : LIST.lines().toList()) {
            String[] parts = line.split(": ", -1);
            for (String entry : parts[1].split("; ", -1)) {
                int region = entry.length() - 3;
                places.add(new Place(
                        seed,
                        entry.substring(0, 3),
                        entry.substring(4, region - 1),
                        entry.substring(region),
                        IncomeGroup.coded(parts[0]).orElseThrow()));
            }
        }
        return places;
    }

    /** A uniform draw that depends only on the seed, the country and the topic, so that all files agree on it. */
    double draw(String topic, double low, double high) {
        Random random = new Random(seed + 0x9E3779B97F4A7C15L * (iso3 + topic).hashCode());
        random.nextDouble();
        return low + (high - low) * random.nextDouble();
    }

    /** From 0 to 1, higher in richer groups. */
    double development() {
        return (List.of(IncomeGroup.values()).indexOf(group) + draw("development", 0, 1)) / 4;
    }

    double gdp() {
        return 1500 * StrictMath.pow(45, development());
    }

    double population() {
        return Math.rint(StrictMath.pow(10, draw("population", 6.3, 8.2)));
    }

    double gini() {
        return draw("gini", 27, 55);
    }

    double incomeShare(int quintile) {
        double step = 1 + gini() / 65;
        return StrictMath.pow(step, quintile) * (step - 1) / (StrictMath.pow(step, 5) - 1);
    }

    double transfers(int quintile) {
        return (0.08 + 0.3 * development()) * (1 - 0.1 * quintile) * draw("transfers" + quintile, 0.8, 1.2);
    }

    double selfEmployment() {
        return (0.85 - 0.75 * development()) * draw("self-employment", 0.8, 1.1);
    }
}
