package org.replication.resilience.standin;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.resilience.data.Sheet;
import org.replication.resilience.model.Hazard;
import org.replication.resilience.model.Quintile;

/** Invents any of the authors' processed files, in its format. The input's id is the file's name. */
public final class ProcessedStandIn implements Step {
    private static final List<Double> RETURN_PERIODS = List.of(10., 25., 50., 100., 250., 500., 1000., 2500., 5000.);
    private static final List<String> CASE_STUDIES = List.of("HTI", "TJK", "PHL", "VNM");

    private interface ByQuintile {
        List<Object> cells(Place place, int quintile);
    }

    @Override
    public void run(StepContext context) {
        String name = context.item("input");
        sheet(name, Place.all(context.studySeed())).write(context, "{data}/processed/" + name + ".csv");
    }

    private static Sheet sheet(String name, List<Place> places) {
        return switch (name) {
            case "wb_data_macro" -> national(places, "gdp_pc_pp pop", p -> List.of(p.gdp(), p.population()));
            case "wb_data_cat_info" ->
                quintiles(places, "income_share transfers", (p, q) -> List.of(p.incomeShare(q), p.transfers(q)));
            case "findex_liquidity_and_axfin" ->
                quintiles(
                        places,
                        "liquidity axfin",
                        (p, q) -> List.of(
                                p.gdp() / 20 * (0.35 + 0.1 * q) * p.draw("liquidity" + q, 0.7, 1.2),
                                p.development() * (0.4 + 0.1 * q)));
            case "avg_prod_k" -> national(places, "avg_prod_k", p -> List.of(p.draw("productivity", 0.16, 0.4)));
            case "capital_shares" ->
                national(
                        places,
                        "k_labor_share self_employment owner_occupied_share_of_value_added real_est_k_to_va_shares_ratio",
                        p -> List.of(
                                p.draw("labour", 0.3, 0.55), p.selfEmployment(), p.draw("homes", 0.02, 0.08), 3.5));
            case "disaster_preparedness" ->
                national(
                        places,
                        "prepare_scaleup ew finance_pre",
                        p -> List.of(
                                p.draw("scale-up", 0.3, 0.8), p.draw("warning", 0.3, 0.9), p.draw("finance", 0.4, 1)));
            case "borrowing_ability" -> national(places, "borrowing_ability", p -> List.of(p.draw("credit", 0.3, 1)));
            case "flopros_protection_processed" ->
                national(
                        places,
                        "country MerL_Riv MerL_Co",
                        p -> List.of(p.name(), p.draw("rivers", 0, 120) * p.development(), p.draw("coasts", 0, 40)));
            case "hazard_ratios" -> hazardRatios(places);
            case "exposure_bias_per_quintile" -> exposureBias(places);
            case "data_coverage" -> coverage(places);
            default -> throw new IllegalArgumentException("There is no stand-in for " + name);
        };
    }

    private static Sheet hazardRatios(List<Place> places) {
        Sheet sheet = Sheet.of("iso3 hazard rp income_cat fa v");
        for (Place place : places) {
            for (Hazard hazard : hazards(place)) {
                double yearly = StrictMath.pow(10, place.draw("reach" + hazard, -3.2, -2));
                double fragility = (0.65 - 0.4 * place.development()) * place.draw("fragility" + hazard, 0.8, 1);
                for (double period : RETURN_PERIODS) {
                    for (Quintile q : Quintile.ALL) {
                        double affected = yearly * Math.sqrt(period);
                        sheet.add(
                                place.iso3(),
                                hazard.label(),
                                period,
                                q.label(),
                                affected,
                                fragility * (1 - 0.13 * q.index()));
                    }
                }
            }
        }
        return sheet;
    }

    private static List<Hazard> hazards(Place place) {
        return Stream.of(Hazard.values())
                .filter(hazard -> hazard == Hazard.EARTHQUAKE
                        || CASE_STUDIES.contains(place.iso3())
                        || place.draw("has" + hazard, 0, 1) < 0.4)
                .toList();
    }

    /** Some countries have none, as in the real file. */
    private static Sheet exposureBias(List<Place> places) {
        Sheet sheet = Sheet.of("iso3 hazard income_cat exposure_bias");
        for (Place place : places) {
            for (Hazard hazard : Hazard.values()) {
                if (hazard.isWeather() && place.draw("has bias", 0, 1) < 0.85) {
                    double tilt = place.draw("tilt" + hazard, -0.1, 0.1);
                    Quintile.ALL.forEach(
                            q -> sheet.add(place.iso3(), hazard.label(), q.label(), 1 + tilt * (q.index() - 2)));
                }
            }
        }
        return sheet;
    }

    private static Sheet coverage(List<Place> places) {
        List<String> inputs = List.of(
                "transfers",
                "ew",
                "real_estate_share_of_value_added",
                "home_ownership_rate",
                "gmd_vulnerability_rel",
                "exposure_bias");
        return national(
                places,
                String.join(" ", inputs),
                place -> inputs.stream()
                        .<Object>map(input -> {
                            String gap = input.startsWith("gmd") ? "" : "imputed";
                            return place.draw("covers" + input, 0, 1) < 0.75 ? "available" : gap;
                        })
                        .toList());
    }

    private static Sheet national(List<Place> places, String columns, Function<Place, List<Object>> cells) {
        Sheet sheet = Sheet.of("iso3 " + columns);
        places.forEach(place -> sheet.add(Stream.concat(Stream.of(place.iso3()), cells.apply(place).stream())
                .toArray()));
        return sheet;
    }

    private static Sheet quintiles(List<Place> places, String columns, ByQuintile cells) {
        Sheet sheet = Sheet.of("iso3 income_cat " + columns);
        for (Place place : places) {
            for (Quintile q : Quintile.ALL) {
                sheet.add(Stream.concat(Stream.of(place.iso3(), q.label()), cells.cells(place, q.index()).stream())
                        .toArray());
            }
        }
        return sheet;
    }
}
