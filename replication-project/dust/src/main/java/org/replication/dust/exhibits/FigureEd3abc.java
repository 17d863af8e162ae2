package org.replication.dust.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Rows;
import org.replication.dust.data.Spatial;
import org.replication.dust.data.Stored;
import org.replication.exhibits.Axis;
import org.replication.exhibits.Chart;
import org.replication.exhibits.Corner;
import org.replication.exhibits.Figure;
import org.replication.exhibits.MapPanel;
import org.replication.exhibits.Palette;
import org.replication.exhibits.Region;
import org.replication.exhibits.Series;

/** The satellite product's dust share at the AERONET stations. */
public final class FigureEd3abc implements Step {
    @Override
    public void run(StepContext context) {
        Rows fits = Results.read(context, "ed3_fit");
        Rows sites = Results.read(context, "ed3_sites");
        Rows mapped = sites.where("study_sample", 1);
        List<Region> countries = Maps.regions(Spatial.borders(Stored.read(context.input(Inputs.BORDERS))));
        MapPanel map = MapPanel.africa()
                .withoutCountries()
                .title("By satellite")
                .regions(countries, Series.unnamed().color(Palette.LIGHT_GREY));
        Figure.of(
                        scatter(Results.read(context, "ed3_site_years"), fits.where("panel", "a"))
                                .title("Station-years"),
                        scatter(sites, fits.where("panel", "b")).title("Station averages"),
                        Maps.stations(
                                map, mapped.numbers("lon"), mapped.numbers("lat"), mapped.numbers("satellite_share")))
                .write(context, "{out}/figures/ed3abc");
    }

    private static Chart scatter(Rows shares, Rows fit) {
        return new Chart(
                        Axis.titled("Dust share on the ground").including(0, 1),
                        Axis.titled("Dust share by satellite").including(0, 1))
                .diagonal()
                .points(
                        shares.numbers("ground_share"),
                        shares.numbers("satellite_share"),
                        Series.unnamed().color(Palette.BLUE).opacity(0.6))
                .note(Corner.BOTTOM_RIGHT, "Adjusted R² = " + Results.fixed(fit.number("adjusted_r2"), 3));
    }
}
