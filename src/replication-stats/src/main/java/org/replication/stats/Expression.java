package org.replication.stats;

import java.util.Arrays;
import java.util.Set;

/** A number for each row, computed from columns. The arrays returned may be shared and must not be changed. */
sealed interface Expression {
    double[] values(Data data);

    /** The derivative with respect to a column. */
    default double[] slope(Data data, String column) {
        return new double[data.size()];
    }

    boolean uses(String column);

    record Constant(double value) implements Expression {
        @Override
        public double[] values(Data data) {
            return Vectors.filled(data.size(), value);
        }

        @Override
        public boolean uses(String column) {
            return false;
        }
    }

    record Named(String name) implements Expression {
        @Override
        public double[] values(Data data) {
            return data.numbers(name);
        }

        @Override
        public double[] slope(Data data, String column) {
            return Vectors.filled(data.size(), uses(column) ? 1 : 0);
        }

        @Override
        public boolean uses(String column) {
            return name.equals(column);
        }
    }

    /** 1 at one level of a column, 0 at the other known levels, and missing elsewhere. */
    record Indicator(String name, String level, Set<String> known) implements Expression {
        @Override
        public double[] values(Data data) {
            Factor factor = data.variable(name).factor();
            double[] byCode = Vectors.filled(factor.levels + 1, Double.NaN);
            for (int code = 0; code < factor.levels; code++) {
                String label = factor.label(code);
                if (known.contains(label)) {
                    byCode[code + 1] = label.equals(level) ? 1 : 0;
                }
            }
            double[] values = new double[data.size()];
            Arrays.setAll(values, i -> byCode[factor.codes[i] + 1]);
            return values;
        }

        @Override
        public boolean uses(String column) {
            return name.equals(column);
        }
    }

    record Operation(char operator, Expression left, Expression right) implements Expression {
        @Override
        public double[] values(Data data) {
            double[] a = left.values(data);
            double[] b = right.values(data);
            double[] values = new double[a.length];
            Arrays.setAll(values, i -> switch (operator) {
                case '+' -> a[i] + b[i];
                case '-' -> a[i] - b[i];
                case '*' -> a[i] * b[i];
                case '/' -> a[i] / b[i];
                default -> Double.isNaN(a[i]) ? a[i] : Math.pow(a[i], b[i]);
            });
            return values;
        }

        @Override
        public double[] slope(Data data, String column) {
            double[] a = left.values(data);
            double[] b = right.values(data);
            double[] da = left.slope(data, column);
            double[] db = right.slope(data, column);
            double[] slope = new double[a.length];
            Arrays.setAll(slope, i -> switch (operator) {
                case '+' -> da[i] + db[i];
                case '-' -> da[i] - db[i];
                case '*' -> da[i] * b[i] + a[i] * db[i];
                case '/' -> (da[i] - a[i] / b[i] * db[i]) / b[i];
                default ->
                    (da[i] == 0 ? 0 : da[i] * b[i] * Math.pow(a[i], b[i] - 1))
                            + (db[i] == 0 ? 0 : db[i] * Math.log(a[i]) * Math.pow(a[i], b[i]));
            });
            return slope;
        }

        @Override
        public boolean uses(String column) {
            return left.uses(column) || right.uses(column);
        }
    }

    enum Transform {
        LOG,
        EXP,
        SQRT,
        ABS;

        double at(double x) {
            return switch (this) {
                case LOG -> Math.log(x);
                case EXP -> Math.exp(x);
                case SQRT -> Math.sqrt(x);
                case ABS -> Math.abs(x);
            };
        }

        double slopeAt(double x) {
            return switch (this) {
                case LOG -> 1 / x;
                case EXP -> Math.exp(x);
                case SQRT -> 0.5 / Math.sqrt(x);
                case ABS -> Math.signum(x);
            };
        }
    }

    record Call(Transform transform, Expression argument) implements Expression {
        @Override
        public double[] values(Data data) {
            return Arrays.stream(argument.values(data)).map(transform::at).toArray();
        }

        @Override
        public double[] slope(Data data, String column) {
            if (!uses(column)) {
                return new double[data.size()];
            }
            double[] outer =
                    Arrays.stream(argument.values(data)).map(transform::slopeAt).toArray();
            return Vectors.times(outer, argument.slope(data, column));
        }

        @Override
        public boolean uses(String column) {
            return argument.uses(column);
        }
    }
}
