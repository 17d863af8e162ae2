package org.replication.religion.standin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Region;
import org.replication.exhibits.Shapefile;
import org.replication.formats.DtaWriter;
import org.replication.formats.Tables;
import org.replication.religion.table.Results;
import org.replication.religion.table.Rows;
import org.replication.stats.Draws;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The districts of the invented censuses: who lives where, the crosswalks, the outlines and the covariates. */
public final class StandInGeography implements Step {
    private static final String FOLDER = "{data}/raw/geo_correspondences/";
    private static final double DEGREES = 0.9;

    @Override
    public void run(StepContext context) {
        List<InventedCountry> countries = InventedCountry.chosen(context);
        BiConsumer<String, Table> tables = (name, table) -> Tables.write(context, name, table);
        switch (context.item("input")) {
            case "places" ->
                countries.forEach(country -> places(
                        StandInExtracts.invent(context, country),
                        false,
                        (name, variables) -> DtaWriter.create(context, name, variables)));
            case "crosswalks" -> crosswalks(countries, tables);
            case "redrawn-districts" -> redrawn(StandInExtracts.invent(context, InventedCountry.of("GHA")), tables);
            case "shapes" ->
                Shapefile.write(context.output("{data}/shapefiles/districts_for_plotting.shp"), outlines(countries));
            default ->
                tables.accept("{data}/gis/gis_covariates.dta", covariates(countries, Draws.seeded(context.seed())));
        }
    }

    static void places(InventedCensuses censuses, boolean shuffled, StandInExtracts.Folder folder) {
        short[] years = censuses.column(InventedCensuses.Trait.YEAR);
        int from = 0;
        for (int year : censuses.country().years()) {
            int to = from;
            while (to < years.length && years[to] == year) {
                to++;
            }
            String file = FOLDER + "corr_" + censuses.country().iso() + year + ".dta";
            List<String> variables = List.of("serial", "pernum", "geo_low", "bpl_low");
            StandInExtracts.write(censuses, variables, StandInExtracts.order(from, to, shuffled, file), file, folder);
            from = to;
        }
    }

    static void redrawn(InventedCensuses ghana, BiConsumer<String, Table> files) {
        Table table = Table.create("correspondence");
        for (String name : List.of("year", "serial", "pernum", "geo_low_2000")) {
            table.addColumns(
                    DoubleColumn.create(name, IntStream.range(0, ghana.size()).mapToDouble(ghana.variable(name))));
        }
        files.accept(FOLDER + "correspondence_GHA_allyears_geo_low2000.rds", table);
    }

    static void crosswalks(List<InventedCountry> countries, BiConsumer<String, Table> files) {
        Rows districts = new Rows("country year geo_low geo_hrm geo_hrm_wt");
        Rows provinces = new Rows("geo_low year gadm1_hrm");
        Rows areas = new Rows("country year geo_low hrm hrm_wt");
        for (InventedCountry country : countries) {
            for (int year : country.years()) {
                for (int district = 0; district < InventedCountry.DISTRICTS; district++) {
                    int smallest = country.smallestArea(district);
                    districts.add(country.iso(), year, smallest, country.firstDistrict() + district, 1);
                    areas.add(country.iso(), year, smallest, country.area(district), 1);
                    provinces.add(smallest, year, country.province(district));
                }
            }
        }
        files.accept(FOLDER + "geo_hrm2geo_corr.dta", Results.table(districts));
        files.accept(FOLDER + "gadm1_hrm2geo_low.dta", Results.table(provinces));
        for (String source : List.of("geo", "bpl", "pr")) {
            Rows renamed = new Rows("country year " + source + "_low hrm hrm_wt");
            renamed.addAll(areas);
            files.accept(FOLDER + "hrm2" + source + "_corr.dta", Results.table(renamed));
        }
    }

    /** Four squares by four around the middle of each country. */
    private static List<Region> outlines(List<InventedCountry> countries) {
        List<Region> regions = new ArrayList<>();
        for (InventedCountry country : countries) {
            for (int district = 0; district < InventedCountry.DISTRICTS; district++) {
                double west = country.longitude() + DEGREES * ((district & 3) - 2) * (country.number() == 1 ? 0.4 : 1);
                double east = west + DEGREES * (country.number() == 1 ? 0.4 : 1);
                double south = country.latitude() + DEGREES * ((district >> 2) - 2);
                double north = south + DEGREES;
                regions.add(new Region(
                        Map.of("iso", country.iso(), "district", String.valueOf(country.firstDistrict() + district)),
                        List.of(new Region.Ring(
                                new double[] {west, west, east, east}, new double[] {south, north, north, south}))));
            }
        }
        return regions;
    }

    private static Table covariates(List<InventedCountry> countries, Draws draws) {
        Rows rows = new Rows(
                "iso3 district intOIL intDIA pdHYDE50 distCAP distBORD distCOAST zsMAL zsSUIT zsTR distRRD distIMP60"
                        + " distMIC distMIP distEBRQC distEMURC");
        for (InventedCountry country : countries) {
            for (int district = 0; district < InventedCountry.DISTRICTS; district++) {
                double remoteness = 3 + 0.1 * district;
                rows.add(
                        List.of(
                                country.iso(),
                                country.firstDistrict() + district,
                                draws.below(5) / 4,
                                draws.below(5) / 4),
                        Stream.generate(() -> Math.exp(remoteness + draws.normal()))
                                .limit(13)
                                .toList());
            }
        }
        return Results.table(rows);
    }
}
