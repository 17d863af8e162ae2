package org.replication.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** An R data frame, matrix or vector seen as columns. Row names that are text make a last column. */
final class RFrame {
    private final String file;
    private final List<String> names = new ArrayList<>();
    private final List<RObject> vectors = new ArrayList<>();
    private final int rows;
    private final int matrixColumns;

    RFrame(String file, RObject object) {
        this.file = file;
        Optional<RObject> rowNames;
        int[] dim = object.dim();
        if (object.type() == RObject.Type.LIST) {
            rowNames = object.attribute("row.names");
            vectors.addAll(object.elements());
            names.addAll(object.names());
            rows = rowNames.map(RFrame::count)
                    .orElse(vectors.isEmpty() ? 0 : vectors.get(0).length());
            matrixColumns = 0;
        } else if (dim.length == 2 && dim[0] > 0 && (long) dim[0] * dim[1] == object.length()) {
            Optional<RObject> both = object.attribute("dimnames");
            rowNames = both.map(list -> list.get(0));
            both.map(list -> list.get(1)).filter(RFrame::isText).ifPresent(texts -> names.addAll(texts.strings()));
            vectors.addAll(Collections.nCopies(dim[1], object));
            rows = dim[0];
            matrixColumns = dim[1];
        } else if (dim.length < 2 && isVector(object)) {
            rowNames = object.attribute("names");
            vectors.add(object);
            names.add("value");
            rows = object.length();
            matrixColumns = 0;
        } else {
            throw new FormatException(file + " holds an R " + object + ", not a data frame or matrix.");
        }
        if (names.size() != vectors.size()) {
            names.clear();
            names.addAll(Collections.nCopies(vectors.size(), ""));
        }
        for (int i = 0; i < names.size(); i++) {
            names.set(i, names.get(i).isEmpty() ? "column_" + (i + 1) : names.get(i));
        }
        rowNames.filter(RFrame::isText).ifPresent(texts -> {
            names.add("row_names");
            vectors.add(texts);
        });
    }

    /** Automatic row names are stored as NA and their number. */
    private static int count(RObject rowNames) {
        boolean compact = rowNames.type() == RObject.Type.INTEGER && rowNames.length() == 2 && rowNames.isNa(0);
        return compact ? Math.max(0, Math.abs(rowNames.integers()[1])) : rowNames.length();
    }

    private static boolean isText(RObject object) {
        return object.type() == RObject.Type.CHARACTER;
    }

    private static boolean isVector(RObject object) {
        return switch (object.type()) {
            case LOGICAL, INTEGER, DOUBLE, CHARACTER, RAW -> true;
            default -> false;
        };
    }

    List<String> names() {
        return names;
    }

    int rows() {
        return rows;
    }

    /** With {@code asStored}, dates stay R's numbers. */
    Vector column(int index, String name, boolean asStored) {
        RObject vector = vectors.get(index);
        if (!isVector(vector) || (index >= matrixColumns && vector.length() != rows)) {
            throw new FormatException(file + ": column " + names.get(index) + " is an R " + vector + ", not one value"
                    + " for each of " + rows + " rows. Choose the other columns, or read the file with RFiles.");
        }
        return new Vector(vector, name, index < matrixColumns ? index * rows : 0, asStored);
    }

    /** One column. */
    static final class Vector {
        private final RObject vector;
        private final String name;
        private final int offset;
        private final CellType type;
        private final List<String> texts;

        private Vector(RObject vector, String name, int offset, boolean asStored) {
            this.vector = vector;
            this.name = name;
            this.offset = offset;
            boolean wide = vector.type() == RObject.Type.DOUBLE && vector.inherits("integer64");
            if (isText(vector) || vector.inherits("factor")) {
                type = CellType.TEXT;
                texts = vector.strings();
            } else if (wide) {
                // The bits of each double are a 64-bit integer, which as text keeps every digit.
                type = CellType.TEXT;
                texts = Arrays.stream(vector.doubles())
                        .mapToLong(Double::doubleToRawLongBits)
                        .mapToObj(bits -> bits == Long.MIN_VALUE ? "" : Long.toString(bits))
                        .toList();
            } else {
                type = numberType(vector, asStored);
                texts = List.of();
            }
        }

        private static CellType numberType(RObject vector, boolean asStored) {
            if (!asStored && (vector.inherits("Date") || vector.inherits("POSIXct"))) {
                return vector.inherits("Date") ? CellType.DATE : CellType.DATE_TIME;
            }
            return switch (vector.type()) {
                case LOGICAL -> CellType.BOOLEAN;
                case DOUBLE -> CellType.NUMBER;
                default -> CellType.INTEGER;
            };
        }

        /** With the labels that the haven package keeps from Stata. */
        Variable variable() {
            Map<Integer, String> labels = new HashMap<>();
            RObject codes = vector.attribute("labels").orElse(RObject.NULL);
            if (isVector(codes) && !isText(codes) && codes.names().size() == codes.length()) {
                double[] values = codes.doubles();
                List<String> meanings = codes.names();
                for (int i = 0; i < values.length; i++) {
                    if (values[i] == (int) values[i]) {
                        labels.put((int) values[i], meanings.get(i));
                    }
                }
            }
            List<String> label = vector.attribute("label")
                    .filter(RFrame::isText)
                    .map(RObject::strings)
                    .orElse(List.of());
            return new Variable(name, type, "", "", String.join(" ", label), labels);
        }

        Values slice(int from, int to, Consumer<BadCell> faults) {
            if (type == CellType.TEXT) {
                return new Values(
                        name, texts.subList(offset + from, offset + to).toArray(new String[0]));
            }
            double[] numbers = new double[to - from];
            if (vector.type() == RObject.Type.DOUBLE) {
                System.arraycopy(vector.doubles(), offset + from, numbers, 0, numbers.length);
            } else {
                int[] whole = vector.integers();
                for (int i = 0; i < numbers.length; i++) {
                    numbers[i] = whole[offset + from + i] == RObject.NA_INTEGER ? Double.NaN : whole[offset + from + i];
                }
            }
            for (int i = 0; (type == CellType.DATE || type == CellType.DATE_TIME) && i < numbers.length; i++) {
                if (Math.abs(numbers[i]) > (type == CellType.DATE ? 4e6 : 4e6 * 86_400)) {
                    faults.accept(Dates.outOfRange(from + i + 1L, new Values(name, CellType.NUMBER, numbers), i));
                    numbers[i] = Values.BAD;
                } else if (!Double.isNaN(numbers[i])) {
                    numbers[i] = type == CellType.DATE ? Math.floor(numbers[i]) : Math.rint(1000 * numbers[i]);
                }
            }
            return new Values(name, type, numbers);
        }
    }
}
