package org.replication.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** An R data frame as a table. R stores column after column, so the whole object is read first. */
final class RSource implements Source {
    private final RFrame frame;
    private final boolean synthetic;
    private final boolean labelled;
    private final List<RFrame.Vector> chosen = new ArrayList<>();
    private final List<Map<Integer, String>> labels = new ArrayList<>();
    private int done;

    RSource(Origin origin, ReadOptions options) throws IOException {
        RObject object = choose(origin, RReader.read(origin, options), options.get("object"));
        frame = new RFrame(origin.toString(), object);
        synthetic = object.attribute(SyntheticMark.NAME).isPresent();
        labelled = options.flag("labels", false);
    }

    private static RObject choose(Origin origin, RReader.Content content, String wanted) {
        RObject all = content.object();
        boolean nested = all.type() == RObject.Type.LIST
                && !all.inherits("data.frame")
                && all.elements().stream().anyMatch(element -> element.inherits("data.frame"));
        if (!content.workspace() && !nested && wanted.isEmpty()) {
            return all;
        }
        if (all.names().contains(wanted)) {
            return all.get(wanted);
        }
        List<RObject> frames = all.elements().stream()
                .filter(element -> all.length() == 1 || element.inherits("data.frame"))
                .toList();
        if (wanted.isEmpty() && frames.size() == 1) {
            return frames.get(0);
        }
        throw new FormatException(origin + " holds the objects " + Names.some(all.names())
                + (wanted.isEmpty() ? "" : ", but not " + wanted) + ". To choose the table, "
                + ReadOptions.advice("object: NAME") + ".");
    }

    @Override
    public List<String> names() {
        return frame.names();
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(frame.rows());
    }

    @Override
    public void select(List<Columns.Pick> picks, boolean hurried) {
        for (Columns.Pick pick : picks) {
            boolean asStored = pick.type() != null && pick.type().numeric();
            RFrame.Vector column = frame.column(pick.index(), pick.name(), asStored);
            Variable variable = column.variable();
            chosen.add(column);
            labels.add(labelled && !asStored && variable.type().numeric() ? variable.valueLabels() : Map.of());
        }
    }

    @Override
    public Header header() {
        List<Variable> variables = new ArrayList<>();
        for (RFrame.Vector column : chosen) {
            Variable stored = column.variable();
            variables.add(labels.get(variables.size()).isEmpty() ? stored : stored.as(stored.name(), CellType.TEXT));
        }
        return new Header(variables, rowCount(), "", synthetic);
    }

    @Override
    public Rows next(int limit, Consumer<BadCell> faults) {
        int size = Math.min(limit, frame.rows() - done);
        List<Values> columns = new ArrayList<>();
        for (RFrame.Vector column : chosen) {
            Values values = column.slice(done, done + size, faults);
            Map<Integer, String> meanings = labels.get(columns.size());
            columns.add(meanings.isEmpty() ? values : values.labelled(meanings));
        }
        done += size;
        return new Rows(columns, size, done - size + 1L, null);
    }

    @Override
    public void close() {}
}
