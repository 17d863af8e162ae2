package org.replication.dust.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A value for each cell of a grid; NaN where there is none. */
public final class Layer {
    private final Grid grid;
    private final double[] values;

    public Layer(Grid grid, double[] values) {
        if (values.length != grid.size()) {
            throw new IllegalArgumentException(values.length + " values for " + grid.size() + " cells");
        }
        this.grid = grid;
        this.values = values;
    }

    public static Layer of(Grid grid, IntToDoubleFunction valueOfCell) {
        double[] values = new double[grid.size()];
        Arrays.setAll(values, valueOfCell);
        return new Layer(grid, values);
    }

    public Grid grid() {
        return grid;
    }

    /** Not a copy. */
    public double[] values() {
        return values;
    }

    public double get(int cell) {
        return values[cell];
    }

    /** The value of the cell that holds a point; NaN outside the grid. */
    public double at(double lon, double lat) {
        int cell = grid.cell(lon, lat);
        return cell < 0 ? Double.NaN : values[cell];
    }

    /** This layer's values at the cell centres of another grid, such as a part of its own. */
    public Layer on(Grid other) {
        return of(other, cell -> at(other.lon(cell), other.lat(cell)));
    }
}
