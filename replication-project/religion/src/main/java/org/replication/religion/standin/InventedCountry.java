package org.replication.religion.standin;

import java.util.List;
import java.util.stream.Collectors;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.religion.census.Countries;

/**
 * What a stand-in must share with the real concordances, so that it runs beside them as well as beside their stand-ins.
 *
 * @param number tells this country's areas from the others'
 * @param denominations a code for each of the five religions; a country that has none for one takes the Muslim code
 * @param ethnicCodes the codes of some groups, whose ids follow on from {@code firstGroup}
 * @param firstDistrict the country's first id in the file of district covariates
 */
record InventedCountry(
        String iso,
        int number,
        List<Integer> denominations,
        List<Integer> ethnicCodes,
        int firstGroup,
        int firstDistrict,
        double longitude,
        double latitude) {

    static final int DISTRICTS = 16;

    static final List<InventedCountry> EACH = List.of(
            new InventedCountry(
                    "BEN",
                    1,
                    List.of(6001, 5000, 7106, 7251, 1000),
                    List.of(100, 200, 300, 400, 500),
                    101,
                    1,
                    2.3,
                    9.6),
            new InventedCountry("CMR", 2, List.of(6001, 5000, 7128, 7900, 1000), List.of(), 0, 144, 12.6, 5.2),
            new InventedCountry("EGY", 3, List.of(6000, 5000, 5000, 4000, 5000), List.of(), 0, 387, 29.8, 26.5),
            new InventedCountry(
                    "ETH", 4, List.of(6001, 5000, 7135, 7136, 5000), List.of(1, 2, 4, 6, 29), 601, 624, 39.6, 8.6),
            new InventedCountry(
                    "GHA",
                    5,
                    List.of(6001, 5000, 7146, 7145, 1000),
                    List.of(100, 200, 300, 400, 500),
                    701,
                    1254,
                    -1.2,
                    7.9),
            new InventedCountry("NGA", 6, List.of(6000, 5000, 7220, 7219, 5000), List.of(), 0, 2605, 8.1, 9.6));

    static InventedCountry of(String iso) {
        return EACH.stream()
                .filter(country -> country.iso().equals(iso))
                .findFirst()
                .orElseThrow(() ->
                        new StepException("There is no stand-in for \"" + iso + "\". Choose standInCountries among "
                                + EACH.stream().map(InventedCountry::iso).collect(Collectors.joining(", ")) + "."));
    }

    /** Those that the parameter names, in the order of their ISO codes. */
    static List<InventedCountry> chosen(StepContext context) {
        List<String> named = context.list("standInCountries");
        return (named.isEmpty() ? List.of("") : named)
                .stream().sorted().distinct().map(InventedCountry::of).toList();
    }

    List<Integer> years() {
        return Countries.censuses(iso);
    }

    /** The id of a district, counted from 0, in a census's own numbering. */
    int smallestArea(int district) {
        return 1000 * number + district;
    }

    /** Two districts make an area of migration, except in Ethiopia, where the method takes those areas as districts. */
    int area(int district) {
        return 100 * number + (iso.equals("ETH") ? district : district / 2);
    }

    int province(int district) {
        return 10 * number + district / 4;
    }
}
