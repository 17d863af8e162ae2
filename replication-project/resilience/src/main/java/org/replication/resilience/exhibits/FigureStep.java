package org.replication.resilience.exhibits;

import java.util.List;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.exhibits.Figure;
import org.replication.formats.Tables;
import org.replication.resilience.data.Row;

/** Draws one figure from its files under {@code {out}/figure-data/}, so it is redrawn only when those change. */
abstract class FigureStep implements Step {
    private final String name;

    /** @param name the authors' name for its file */
    FigureStep(String name) {
        this.name = name;
    }

    abstract Figure draw(StepContext context);

    @Override
    public final void run(StepContext context) {
        draw(context).write(context, "{out}/figures/" + name);
    }

    static List<Row> data(StepContext context, String file) {
        return Row.read(context, path(file));
    }

    /** For a figure that one table underlies: that table becomes its CSV. */
    Figure withOwnData(StepContext context, Figure figure) {
        return figure.data(Tables.read(context.input(path(name))));
    }

    private static String path(String file) {
        return "{out}/figure-data/" + file + ".csv";
    }
}
