package org.replication.dust.preprocess;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replication.api.DataFile;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.dust.data.Borders;
import org.replication.dust.data.Grid;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Layer;
import org.replication.dust.data.Point;
import org.replication.dust.data.RasterFile;
import org.replication.dust.data.Rows;
import org.replication.dust.data.Spatial;
import org.replication.dust.data.Stored;
import org.replication.formats.ResultTable;

/** From the raw PM2.5 rasters to the two factors of the dust instrument: a place's dust share and the Bodélé's dust. */
public final class DustFromRasters implements Step {
    private static final Pattern YEAR = Pattern.compile("_(?<year>\\d{4})01_\\k<year>12");
    private static final String DUST_FREE = "_NoDust_NoSalt";

    @Override
    public void run(StepContext context) {
        List<DataFile> files = context.inputs(Inputs.PM_RASTERS);
        NavigableMap<Integer, Path> totals = byYear(files, false);
        NavigableMap<Integer, Path> dustFree = byYear(files, true);
        if (totals.isEmpty() || !totals.keySet().equals(dustFree.keySet())) {
            throw new StepException("raw/pm25 has total PM2.5 for the years " + totals.keySet()
                    + " and dust-free PM2.5 for " + dustFree.keySet() + ". Each year needs both of its rasters.");
        }
        Borders borders = Spatial.borders(Stored.read(context.input(Inputs.BORDERS)));
        Path first = totals.firstEntry().getValue();
        Grid grid = single(first).grid().crop(borders.extent());
        if (grid.size() == 0) {
            throw new StepException(first.getFileName() + " covers no part of the countries in africa_borders.rds.");
        }
        DustRecord dust = new DustRecord(grid, borders.mask(grid), Point.of(Rows.read(context, Inputs.BODELE)));
        totals.forEach((year, total) -> {
            dust.add(year, covering(grid, total), covering(grid, dustFree.getOrDefault(year, total)));
            context.progress(dust.bodeleDust().size(), totals.size());
        });

        RasterFile.writeStack(context, "{out}/derived/dust_share.nc", dust.yearlyShares());
        RasterFile.writeLayers(
                context,
                "{out}/derived/long_run.nc",
                Map.of("pm_ave", dust.meanPm(), "pm_dust_ave", dust.meanDust(), "pm_dust_share_ave", dust.meanShare()));
        ResultTable annual = new ResultTable("year", "dust_bod");
        dust.bodeleDust().forEach(annual::add);
        annual.write(context, "{out}/results/bodele_annual.csv");
        series(dust).write(context, "{out}/results/bodele_series.csv");
        exposure(dust, Point.of(Rows.read(context, Inputs.LOCATIONS)))
                .write(context, "{out}/results/location_exposure.csv");
    }

    /** The months of the authors' own series, under their column names. */
    private static ResultTable series(DustRecord dust) {
        ResultTable series = new ResultTable("child_birth_year", "child_birth_month", "dust_bod_t", "dust_bod_t_lag");
        for (int year = 2000; year <= 2015; year++) {
            for (int month = 1; month <= 12; month++) {
                series.add(year, month, dust.bodeleAfter(year, month), dust.bodeleAfter(year - 1, month));
            }
        }
        return series;
    }

    private static ResultTable exposure(DustRecord dust, List<Point> locations) {
        Layer pm = dust.meanPm();
        Layer blown = dust.meanDust();
        Layer share = dust.meanShare();
        ResultTable table = new ResultTable("lon", "lat", "pm25", "dust", "dust_share");
        for (Point place : locations) {
            double lon = place.lon();
            double lat = place.lat();
            table.add(lon, lat, pm.at(lon, lat), blown.at(lon, lat), share.at(lon, lat));
        }
        return table;
    }

    private static NavigableMap<Integer, Path> byYear(List<DataFile> files, boolean dustFree) {
        NavigableMap<Integer, Path> years = new TreeMap<>();
        for (DataFile file : files) {
            String name = String.valueOf(file.path().getFileName());
            Matcher year = YEAR.matcher(name);
            if (!year.find()) {
                throw new StepException("Cannot tell which year raw/pm25/" + name + " is for. Keep the publisher's"
                        + " name, such as GlobalGWRcwUni_PM25_GL_199801_199812-RH35_Median.nc.");
            }
            if (name.contains(DUST_FREE) == dustFree) {
                Path other = years.put(Integer.valueOf(year.group(1)), file.path());
                if (other != null) {
                    throw new StepException("raw/pm25 has both " + other.getFileName() + " and " + name + " for "
                            + year.group(1) + ". Keep one of them.");
                }
            }
        }
        return years;
    }

    private static Layer single(Path file) {
        List<Layer> layers = RasterFile.read(file);
        if (layers.size() != 1) {
            throw new StepException(
                    file.getFileName() + " has " + layers.size() + " layers. Expected one, for its year.");
        }
        return layers.get(0);
    }

    private static Layer covering(Grid grid, Path file) {
        Layer layer = single(file);
        if (!layer.grid().hasCellsOf(grid)) {
            throw new StepException(file.getFileName() + " is not on the grid of the first year's total PM2.5."
                    + " Take all rasters from one release, at one resolution.");
        }
        return layer;
    }
}
