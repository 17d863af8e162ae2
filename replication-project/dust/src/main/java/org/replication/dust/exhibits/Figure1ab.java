package org.replication.dust.exhibits;

import java.awt.Color;
import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Inputs;
import org.replication.dust.data.Point;
import org.replication.dust.data.Rows;
import org.replication.dust.data.Spatial;
import org.replication.dust.data.Stored;
import org.replication.exhibits.Figure;
import org.replication.exhibits.MapPanel;
import org.replication.exhibits.Region;

/** Long-run PM2.5, and the share of it that is dust. */
public final class Figure1ab implements Step {
    @Override
    public void run(StepContext context) {
        Stored maps = Stored.read(context.input(Inputs.LONG_RUN_MAPS));
        List<Region> countries = Maps.regions(Spatial.borders(maps.get("africa")));
        List<Region> bodele = Maps.outline(Point.of(Rows.read(context, Inputs.BODELE)));
        MapPanel pm = Maps.raster(
                MapPanel.africa().withoutCountries().title("Mean PM₂.₅, 1998–2016"),
                Spatial.layer(maps.get("pm_ave")),
                1,
                Maps.haze("PM₂.₅ (µg/m³)", 120).labels("0", "30", "60", "90", ">120"));
        MapPanel share = Maps.raster(
                MapPanel.africa().withoutCountries().title("Dust share of PM₂.₅"),
                Spatial.layer(maps.get("pm_dust_share_ave")),
                100,
                Maps.haze("Dust share (%)", 100, Color.WHITE));
        List.of(pm, share).forEach(map -> map.regions(countries, Maps.BORDER).regions(bodele, Maps.BODELE));
        Figure.of(pm, share)
                .note("Colours follow the legends. The authors' script stretches them over the range of the data.")
                .write(context, "{out}/figures/fig1ab");
    }
}
