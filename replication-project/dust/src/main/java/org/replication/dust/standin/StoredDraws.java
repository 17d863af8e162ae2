package org.replication.dust.standin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Site;
import org.replication.formats.RFiles;
import org.replication.formats.RObject;
import org.replication.stats.Draws;

/** Stand-ins for the R files in which the authors stored their draws and correlations. */
public final class StoredDraws implements Step {
    private static final int DRAWS = 1000;

    @Override
    public void run(StepContext context) {
        Draws random = Draws.seeded(context.seed());
        switch (context.item("input")) {
            case "dust-placebos" ->
                RFiles.writeRData(
                        context.output(Inputs.DUST_PLACEBOS),
                        Map.of(
                                "beta_dust_share",
                                normals(0, 0.0004, random),
                                "beta_dust_timing",
                                normals(0, 0.006, random)));
            case "rain-placebos" ->
                RFiles.writeRData(
                        context.output(Inputs.RAIN_PLACEBOS),
                        Map.of(
                                "beta_dust_share_rain",
                                normals(0, 0.0008, random),
                                "beta_rain_timing",
                                normals(0, 0.012, random)));
            case "bootstrap-draws" ->
                RFiles.writeRData(
                        context.output(Inputs.BOOTSTRAP_DRAWS),
                        Map.of("beta_pm", normals(-1.1, 0.1, random), "beta_imr", normals(0.002, 0.0006, random)));
            case "cost-draws" ->
                RFiles.writeRds(context.output(Inputs.COST_DRAWS), RObject.ofDoubles(costs(1, random)));
            case "sensitivity-draws" -> RFiles.writeRds(context.output(Inputs.SENSITIVITY_DRAWS), sensitivity(random));
            default -> RFiles.writeRData(context.output(Inputs.LAGGED_CORRELATIONS), correlations(random));
        }
    }

    private static RObject normals(double mean, double sd, Draws random) {
        return RObject.ofDoubles(Climate.normals(DRAWS, mean, sd, random));
    }

    private static double[] costs(double factor, Draws random) {
        return Arrays.stream(Climate.normals(DRAWS, 0, 0.35, random))
                .map(value -> 40 * factor * StrictMath.exp(value))
                .toArray();
    }

    private static RObject sensitivity(Draws random) {
        List<RObject> matrices = new ArrayList<>();
        while (matrices.size() < 10) {
            double swing = Climate.between(1.02, 1.5, random);
            double[] both = DoubleStream.concat(
                            Arrays.stream(costs(1 / swing, random)), Arrays.stream(costs(swing, random)))
                    .toArray();
            matrices.add(RObject.ofDoubles(both).with("dim", RObject.ofIntegers(DRAWS, 2)));
        }
        return RObject.ofList(matrices);
    }

    /** Sites lie in a row to the west of the source, and the farther ones get its dust later. */
    private static Map<String, RObject> correlations(Draws random) {
        Map<String, RObject> objects = new HashMap<>();
        Map<String, RObject> curves = new LinkedHashMap<>();
        for (Site site : Site.values()) {
            int delay = curves.size();
            curves.put(
                    site.code(),
                    RObject.ofDoubles(IntStream.rangeClosed(-2, 6)
                            .mapToDouble(
                                    lag -> 0.4 / (1 + 0.3 * (lag - delay) * (lag - delay)) + 0.02 * random.normal())
                            .toArray()));
            objects.put(site.code() + "_cells", RObject.ofMatrix(block(12 - 5.0 * delay, 14)));
        }
        objects.put("cors", RObject.ofList(curves));
        objects.put(
                "bod_cells",
                RObject.ofDoubles(Arrays.stream(block(Climate.SOURCE.lon(), Climate.SOURCE.lat()))
                        .mapToDouble(place -> Climate.AFRICA.cell(place[0], place[1]) + 1)
                        .toArray()));
        return objects;
    }

    /** Three by three points, a degree apart. */
    private static double[][] block(double lon, double lat) {
        double[][] points = new double[9][];
        for (int i = 0; i < points.length; i++) {
            int row = i / 3;
            points[i] = new double[] {lon + i % 3 - 1, lat + row - 1};
        }
        return points;
    }
}
