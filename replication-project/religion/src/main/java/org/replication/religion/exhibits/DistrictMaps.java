package org.replication.religion.exhibits;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.ColorScale;
import org.replication.exhibits.Figure;
import org.replication.exhibits.MapPanel;
import org.replication.exhibits.Region;
import org.replication.religion.analysis.DistrictShapes;
import org.replication.religion.census.Religion;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;

/** E23 to E26: literacy, mobility and its gaps by district. */
public final class DistrictMaps implements Step {
    private static final double[] TENTHS =
            IntStream.rangeClosed(0, 10).mapToDouble(step -> step / 10.0).toArray();
    private static final double[] FIFTHS =
            IntStream.rangeClosed(-5, 5).mapToDouble(step -> step / 5.0).toArray();

    @Override
    public void run(StepContext context) {
        List<DistrictShapes.Outline> outlines = DistrictShapes.read(context);
        Rows cells = Results.read(context, "cells_district");
        ColorScale literacy = shares("Share who completed primary school");
        List<MapPanel> panels = new ArrayList<>();
        for (int decade : new int[] {1950, 1980}) {
            for (Religion religion : Religion.COMPARED) {
                Rows own = cells.where("bd", decade).where("major_religion", religion.label());
                panels.add(paint(MapPanel.africa(), outlines, own, row -> row.number("lit_14"), literacy)
                        .title(religion.label() + ", born in the " + decade + "s"));
            }
        }
        Figure.grid(3, panels).sharedLegend().write(context, Looks.figure("e23"));

        Rows mobility = Results.read(context, "district_mobility").where("cohort", "pooled");
        ColorScale upward = shares("Upward mobility at 14 to 18");
        List<MapPanel> levels = Religion.COMPARED.stream()
                .map(one -> paint(MapPanel.africa(), outlines, mobility, row -> row.number("up_" + one.key()), upward)
                        .title(one.label()))
                .toList();
        Figure.grid(3, levels).sharedLegend().write(context, Looks.figure("e24"));

        Rows gaps = Results.read(context, "mapped_gaps");
        gaps(MapPanel::africa, outlines, gaps.where("cohort", "reference"))
                .note("Born in the 1980s, or in the 1990s in Liberia, Mali, Nigeria and Togo.")
                .write(context, Looks.figure("e25"));
        List<DistrictShapes.Outline> ghana =
                outlines.stream().filter(outline -> outline.iso().equals("GHA")).toList();
        if (ghana.isEmpty()) {
            Figure.omit(context, Looks.figure("e26"), "needs the extracts, the geography and the outlines of Ghana");
        } else {
            gaps(() -> MapPanel.around(regions(ghana)), ghana, gaps.where("cohort", "pooled"))
                    .width(150)
                    .note("Ghana, all cohorts.")
                    .write(context, Looks.figure("e26"));
        }
    }

    private static ColorScale shares(String title) {
        return ColorScale.classes(title, TENTHS).colors(new Color(0xFFF7B0), new Color(0xFD8D3C), new Color(0x99001F));
    }

    private static Figure gaps(Supplier<MapPanel> base, List<DistrictShapes.Outline> outlines, Rows gaps) {
        ColorScale scale = ColorScale.classes("Gap in upward mobility", FIFTHS).diverging();
        List<MapPanel> panels = new ArrayList<>();
        for (boolean minimum : new boolean[] {false, true}) {
            for (Religion other : Religion.AGAINST_CHRISTIANS) {
                Rows own = gaps.where("min10", minimum).where("against", other.key());
                panels.add(paint(base.get(), outlines, own, row -> Math.rint(100 * row.number("gap")) / 100, scale)
                        .title("Christian less " + other.label() + (minimum ? ", 10+ of each" : "")));
            }
        }
        return Figure.grid(2, panels).sharedLegend();
    }

    private static MapPanel paint(
            MapPanel map,
            List<DistrictShapes.Outline> outlines,
            Rows rows,
            ToDoubleFunction<Row> value,
            ColorScale scale) {
        Map<Integer, Double> values = new HashMap<>();
        rows.forEach(row -> values.put(row.integer("district"), value.applyAsDouble(row)));
        return map.regions(
                regions(outlines),
                outlines.stream()
                        .mapToDouble(outline -> values.getOrDefault(outline.district(), Double.NaN))
                        .toArray(),
                scale);
    }

    private static List<Region> regions(List<DistrictShapes.Outline> outlines) {
        return outlines.stream().map(DistrictShapes.Outline::region).toList();
    }
}
