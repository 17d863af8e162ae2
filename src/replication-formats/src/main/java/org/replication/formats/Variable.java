package org.replication.formats;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A column's description. What a format does not record is empty.
 *
 * @param storage Stata's storage type: {@code byte}, {@code int}, {@code long}, {@code float}, {@code double}, {@code
 *     str12} or {@code strL}
 * @param format Stata's display format, such as {@code %td}
 * @param valueLabels the text for each code, in order of the codes
 */
public record Variable(
        String name, CellType type, String storage, String format, String label, Map<Integer, String> valueLabels) {
    public Variable {
        valueLabels = valueLabels.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(valueLabels));
    }

    public static Variable of(String name, CellType type) {
        return new Variable(name, type, "", "", "", Map.of());
    }

    /** A variable for {@link DtaWriter}, by its Stata storage type. */
    public static Variable stata(String name, String storage) {
        CellType type = switch (storage) {
            case "byte", "int", "long" -> CellType.INTEGER;
            case "float", "double" -> CellType.NUMBER;
            default -> CellType.TEXT;
        };
        return new Variable(name, type, storage, "", "", Map.of());
    }

    public Variable withLabel(String text) {
        return new Variable(name, type, storage, format, text, valueLabels);
    }

    public Variable withFormat(String display) {
        return new Variable(name, type, storage, display, label, valueLabels);
    }

    public Variable withValueLabels(Map<Integer, String> labels) {
        return new Variable(name, type, storage, format, label, labels);
    }

    Variable as(String newName, CellType newType) {
        return new Variable(newName, newType, storage, format, label, valueLabels);
    }
}
