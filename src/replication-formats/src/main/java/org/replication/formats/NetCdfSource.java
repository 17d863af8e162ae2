package org.replication.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** A NetCDF variable as a long table: a column for each dimension, then one for each variable of the same shape. */
final class NetCdfSource implements Source {
    private final NetCdf file;
    private final int[] shape;
    private final long rows;
    private final List<String> names = new ArrayList<>();
    /** For a dimension, the variable that holds its coordinates, if there is one. */
    private final List<Optional<NetCdfVariable>> variables = new ArrayList<>();

    private final List<Chosen> chosen = new ArrayList<>();
    private long done;

    /** A column; that of a dimension has its coordinates at hand, unless they are only positions. */
    private record Chosen(int index, Variable variable, Optional<Values> coordinates, Optional<NetCdfTime> time) {}

    NetCdfSource(Origin origin, ReadOptions options) throws IOException {
        file = new NetCdf(origin);
        try {
            NetCdfVariable main = options.get("object").isEmpty()
                    ? file.variables().stream()
                            .filter(NetCdfVariable::isNumeric)
                            .max(Comparator.comparingLong(variable -> NetCdfVariable.size(variable.shape())))
                            .orElseThrow(() -> new FormatException(origin + " has no variable with numbers."))
                    : file.variable(options.get("object"));
            shape = main.shape();
            rows = NetCdfVariable.size(shape);
            for (String dimension : main.dimensions()) {
                int length = shape[names.size()];
                names.add(dimension);
                variables.add(file.find(dimension)
                        .filter(axis -> axis.dimensions().indexOf(dimension) == 0 && axis.shape()[0] == length)
                        .filter(axis -> axis.shape().length == 1 || !axis.isNumeric()));
            }
            for (NetCdfVariable variable : file.variables()) {
                if (variable.isNumeric()
                        && variable.dimensions().equals(main.dimensions())
                        && Arrays.equals(variable.shape(), shape)
                        && !names.contains(variable.name())) {
                    names.add(variable.name());
                    variables.add(Optional.of(variable));
                }
            }
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(rows);
    }

    @Override
    public void select(List<Columns.Pick> picks, boolean hurried) {
        for (Columns.Pick pick : picks) {
            Optional<NetCdfVariable> stored = variables.get(pick.index());
            boolean asStored = pick.type() != null && pick.type().numeric();
            Optional<NetCdfTime> time = stored.filter(unused -> !asStored).flatMap(NetCdfVariable::time);
            CellType type =
                    stored.map(variable -> type(variable, time.isPresent())).orElse(CellType.INTEGER);
            Optional<Values> coordinates = stored.filter(unused -> pick.index() < shape.length)
                    .map(axis -> type == CellType.TEXT
                            ? new Values(pick.name(), axis.strings().toArray(new String[0]))
                            : new Values(pick.name(), type, axis.read()));
            String label = stored.map(variable -> variable.text("long_name")).orElse("");
            chosen.add(new Chosen(pick.index(), Variable.of(pick.name(), type).withLabel(label), coordinates, time));
        }
    }

    private static CellType type(NetCdfVariable variable, boolean timed) {
        if (!variable.isNumeric()) {
            return CellType.TEXT;
        }
        return timed ? CellType.DATE_TIME : variable.isWhole() ? CellType.INTEGER : CellType.NUMBER;
    }

    @Override
    public Header header() {
        List<Variable> described = chosen.stream().map(Chosen::variable).toList();
        return new Header(described, rowCount(), "", file.attributes().containsKey(SyntheticMark.NAME));
    }

    @Override
    public Rows next(int limit, Consumer<BadCell> faults) {
        int size = (int) Math.min(limit, rows - done);
        List<Values> columns = new ArrayList<>();
        for (Chosen column : chosen) {
            Values values =
                    Values.blank(column.variable().name(), column.variable().type(), size);
            if (column.index() < shape.length) {
                coordinates(column, values);
            } else {
                cells(variables.get(column.index()).orElseThrow(), values.numbers);
            }
            column.time().ifPresent(time -> Arrays.setAll(values.numbers, i -> time.millis(values.numbers[i])));
            columns.add(values);
        }
        done += size;
        return new Rows(columns, size, done - size + 1, null);
    }

    private void coordinates(Chosen column, Values into) {
        long repeat = NetCdfVariable.size(Arrays.copyOfRange(shape, column.index() + 1, shape.length));
        Values axis = column.coordinates().orElse(null);
        for (int row = 0; row < into.size(); row++) {
            int position = (int) ((done + row) / repeat % shape[column.index()]);
            if (axis == null) {
                into.numbers[row] = position + 1;
            } else if (axis.type() == CellType.TEXT) {
                into.texts[row] = axis.texts[position];
            } else {
                into.numbers[row] = axis.numbers[position];
            }
        }
    }

    /** Covers the next rows with the largest blocks that fit. */
    private void cells(NetCdfVariable variable, double[] into) {
        int filled = 0;
        while (filled < into.length) {
            int[] start = new int[shape.length];
            int[] count = new int[shape.length];
            long rest = done + filled;
            int room = into.length - filled;
            for (int d = shape.length - 1; d >= 0; d--) {
                start[d] = (int) (rest % shape[d]);
                rest /= shape[d];
                count[d] = Math.min(room, shape[d] - start[d]);
                room = count[d] == shape[d] ? room / shape[d] : 1;
            }
            double[] block = variable.read(start, count);
            System.arraycopy(block, 0, into, filled, block.length);
            filled += block.length;
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
