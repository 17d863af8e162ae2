package org.replication.dust.exhibits;

import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.dust.data.Rows;
import org.replication.exhibits.Figure;
import org.replication.exhibits.MapPanel;

/** The dust share measured at the AERONET stations in the study's countries. */
public final class FigureEd3d implements Step {
    @Override
    public void run(StepContext context) {
        Rows sites = Results.read(context, "ed3_aeronet_sites").where("study_sample", 1);
        MapPanel map = MapPanel.africa().title("On the ground");
        Figure.of(Maps.stations(map, sites.numbers("lon"), sites.numbers("lat"), sites.numbers("dust_share")))
                .width(90)
                .write(context, "{out}/figures/ed3d");
    }
}
