package org.replication.formats;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An R value with its attributes. An S4 object's slots are attributes too. Arrays are shared, not copied.
 *
 * <p>Asking for what the object is not, or does not have, is a {@link FormatException} that says what it is.
 */
public final class RObject {
    /** What R's {@code typeof} tells. The content of functions, environments and language objects is not kept. */
    public enum Type {
        NULL,
        LOGICAL,
        INTEGER,
        DOUBLE,
        COMPLEX,
        CHARACTER,
        RAW,
        LIST,
        S4,
        SYMBOL,
        FUNCTION,
        ENVIRONMENT,
        LANGUAGE,
        OTHER
    }

    /** A missing integer or logical. */
    public static final int NA_INTEGER = Integer.MIN_VALUE;

    /** A missing double: one particular NaN. */
    public static final double NA_REAL = Double.longBitsToDouble(0x7ff8_0000_0000_07a2L);

    private static final int[] NO_INTEGERS = {};
    private static final double[] NO_DOUBLES = {};
    private static final String[] NO_STRINGS = {};

    public static final RObject NULL = of(Type.NULL);

    private final Type type;
    private final int[] integers;
    private final double[] doubles;
    private final @Nullable String[] strings;
    private final List<RObject> elements;
    private final Map<String, RObject> attributes;

    private RObject(
            Type type,
            int[] integers,
            double[] doubles,
            @Nullable String[] strings,
            List<RObject> elements,
            Map<String, RObject> attributes) {
        this.type = type;
        this.integers = integers;
        this.doubles = doubles;
        this.strings = strings;
        this.elements = elements;
        this.attributes = attributes;
    }

    static RObject of(Type type) {
        return of(type, NO_INTEGERS);
    }

    static RObject of(Type type, int[] values) {
        return new RObject(type, values, NO_DOUBLES, NO_STRINGS, List.of(), Map.of());
    }

    static RObject of(Type type, double[] values) {
        return new RObject(type, NO_INTEGERS, values, NO_STRINGS, List.of(), Map.of());
    }

    static RObject of(Type type, @Nullable String[] values) {
        return new RObject(type, NO_INTEGERS, NO_DOUBLES, values, List.of(), Map.of());
    }

    public static RObject ofDoubles(double... values) {
        return of(Type.DOUBLE, values);
    }

    public static RObject ofIntegers(int... values) {
        return of(Type.INTEGER, values);
    }

    public static RObject ofLogicals(boolean... values) {
        return of(
                Type.LOGICAL,
                IntStream.range(0, values.length).map(i -> values[i] ? 1 : 0).toArray());
    }

    /** A character vector; null is NA. */
    public static RObject ofStrings(@Nullable String... values) {
        return of(Type.CHARACTER, values);
    }

    public static RObject ofList(List<RObject> elements) {
        return new RObject(Type.LIST, NO_INTEGERS, NO_DOUBLES, NO_STRINGS, List.copyOf(elements), Map.of());
    }

    /** A named list, in the map's order. */
    public static RObject ofList(Map<String, RObject> elements) {
        return ofList(List.copyOf(elements.values()))
                .with("names", ofStrings(elements.keySet().toArray(NO_STRINGS)));
    }

    /** A numeric matrix from its rows. */
    public static RObject ofMatrix(double[][] rows) {
        int width = rows.length == 0 ? 0 : rows[0].length;
        double[] cells = new double[rows.length * width];
        Arrays.setAll(cells, i -> rows[i % rows.length][i / rows.length]);
        return ofDoubles(cells).with("dim", ofIntegers(rows.length, width));
    }

    /** An S4 object of a package's class. Give it its slots by {@link #with}. */
    public static RObject ofS4(String className, String packageName) {
        return of(Type.S4).with("class", ofStrings(className).with("package", ofStrings(packageName)));
    }

    /** A copy with this attribute or slot. */
    public RObject with(String attribute, RObject value) {
        Map<String, RObject> more = new LinkedHashMap<>(attributes);
        more.put(attribute, value);
        return withAttributes(more);
    }

    RObject withAttributes(Map<String, RObject> all) {
        return new RObject(type, integers, doubles, strings, elements, Collections.unmodifiableMap(all));
    }

    public Type type() {
        return type;
    }

    public int length() {
        return integers.length + doubles.length / (type == Type.COMPLEX ? 2 : 1) + strings.length + elements.size();
    }

    /** Numbers of any type, NaN where missing. A complex number takes two places. */
    public double[] doubles() {
        if (type == Type.DOUBLE || type == Type.COMPLEX) {
            return doubles;
        }
        int[] whole = integers();
        double[] numbers = new double[whole.length];
        Arrays.setAll(numbers, i -> whole[i] == NA_INTEGER ? NA_REAL : whole[i]);
        return numbers;
    }

    /** Integers, logicals, raw bytes, a factor's codes from 1, or doubles that are whole. */
    public int[] integers() {
        if (type == Type.DOUBLE && Arrays.stream(doubles).allMatch(x -> Double.isNaN(x) || x == (int) x)) {
            return Arrays.stream(doubles)
                    .mapToInt(x -> Double.isNaN(x) ? NA_INTEGER : (int) x)
                    .toArray();
        }
        require(type == Type.INTEGER || type == Type.LOGICAL || type == Type.RAW, "numbers of this kind");
        return integers;
    }

    /** A character vector, a symbol's name or a factor's labels; NA is the empty text, and {@link #isNa} tells. */
    public List<String> strings() {
        boolean factor = type == Type.INTEGER && inherits("factor");
        require(factor || type == Type.CHARACTER || type == Type.SYMBOL, "text");
        List<String> levels = factor ? slot("levels").strings() : List.of();
        String[] texts = new String[length()];
        for (int i = 0; i < texts.length; i++) {
            require(!factor || isNa(i) || (integers[i] >= 1 && integers[i] <= levels.size()), "a sound factor");
            texts[i] =
                    factor && !isNa(i) ? levels.get(integers[i] - 1) : factor ? "" : Objects.toString(strings[i], "");
        }
        return Collections.unmodifiableList(Arrays.asList(texts));
    }

    /** Whether an element of a vector is NA. NaN is not. */
    public boolean isNa(int index) {
        return switch (type) {
            case LOGICAL, INTEGER -> integers[index] == NA_INTEGER;
            case DOUBLE -> isNa(doubles[index]);
            case COMPLEX -> isNa(doubles[2 * index]) || isNa(doubles[2 * index + 1]);
            case CHARACTER -> strings[index] == null;
            default -> false;
        };
    }

    private static boolean isNa(double value) {
        return Double.isNaN(value) && (int) Double.doubleToRawLongBits(value) == 1954;
    }

    /** A numeric matrix as its rows. */
    public double[][] matrix() {
        int[] dim = dim();
        require(dim.length == 2 && dim[0] >= 0 && dim[1] >= 0 && (long) dim[0] * dim[1] == length(), "a matrix");
        double[] cells = doubles();
        double[][] rows = new double[dim[0]][dim[1]];
        for (int i = 0; i < length(); i++) {
            rows[i % dim[0]][i / dim[0]] = cells[i];
        }
        return rows;
    }

    /** The extents of a matrix or array, whose first index runs fastest; none for a plain vector. */
    public int[] dim() {
        return attribute("dim").map(RObject::integers).orElse(NO_INTEGERS);
    }

    public List<RObject> elements() {
        require(type == Type.LIST || type == Type.NULL, "a list");
        return elements;
    }

    /** A list's element, counted from 0. */
    public RObject get(int index) {
        require(index >= 0 && index < elements().size(), "a list of more than " + index + " elements");
        return elements.get(index);
    }

    /** A list's element or a data frame's column. */
    public RObject get(String name) {
        int index = names().indexOf(name);
        if (index < 0) {
            throw new FormatException("The R " + this + " has no " + name + ". It has " + Names.some(names()) + ".");
        }
        return get(index);
    }

    public List<String> names() {
        return attribute("names").map(RObject::strings).orElse(List.of());
    }

    public boolean inherits(String className) {
        RObject classes = attributes.get("class");
        return classes != null && Arrays.asList(classes.strings).contains(className);
    }

    public Map<String, RObject> attributes() {
        return attributes;
    }

    public Optional<RObject> attribute(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    /** A slot or attribute that must be there. */
    public RObject slot(String name) {
        return attribute(name)
                .orElseThrow(() -> new FormatException("The R " + this + " has no slot " + name + ". It has "
                        + Names.some(attributes.keySet()) + "."));
    }

    private void require(boolean holds, String expected) {
        if (!holds) {
            throw new FormatException("Expected " + expected + ", but found an R " + this + ".");
        }
    }

    @Override
    public String toString() {
        RObject classes = attributes.get("class");
        String kind = classes == null || classes.strings.length == 0 ? null : classes.strings[0];
        return Objects.toString(kind, type.name().toLowerCase(Locale.ROOT)) + " of length " + length();
    }
}
