package org.replication.plugin.manifest;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.replication.plugin.setup.Words;

/** What each table of an input must satisfy. */
public record TableRules(
        List<Column> columns,
        List<String> key,
        Optional<Long> leastRows,
        Optional<Long> mostRows,
        List<ForeignKey> references) {
    public enum Type {
        INTEGER,
        NUMBER,
        TEXT,
        DATE,
        BOOLEAN;

        /** A bound or allowed value of the manifest, as the number that readers give for a cell of this type. */
        public Optional<Double> number(String written) {
            return switch (this) {
                case INTEGER, NUMBER -> Quantities.number(written.strip()).map(BigDecimal::doubleValue);
                case BOOLEAN -> Quantities.flag(written.strip()).map(truth -> truth ? 1.0 : 0.0);
                case DATE -> day(written.strip());
                case TEXT -> Optional.empty();
            };
        }

        private static Optional<Double> day(String written) {
            try {
                return Optional.of((double) LocalDate.parse(written).toEpochDay());
            } catch (DateTimeParseException notADate) {
                return Optional.empty();
            }
        }

        private String expected() {
            return this == DATE
                    ? "a date such as 2024-12-31"
                    : this == BOOLEAN ? "true or false" : "a number such as 0.05";
        }
    }

    /** A required column. Its bounds are as written, since they may be dates; each is empty if not given. */
    public record Column(
            String name,
            Optional<Type> type,
            String min,
            String max,
            List<String> values,
            boolean mayBeMissing,
            String about) {
        /** Whether it asks more of its cells than a type. */
        public boolean restricts() {
            return !min.isEmpty() || !max.isEmpty() || !values.isEmpty() || !mayBeMissing;
        }
    }

    /** Columns whose values must be among the {@code key} columns of another input. */
    public record ForeignKey(List<String> columns, String input, List<String> key, Place place) {}

    /** The declared columns with their types, as a reader takes them; the type is empty where none is declared. */
    public Map<String, String> types() {
        if (columns.isEmpty()) {
            return Map.of();
        }
        Map<String, String> types = new TreeMap<>();
        for (Column column : columns) {
            types.put(
                    column.name(),
                    column.type().isPresent() ? Words.label(column.type().get()) : "");
        }
        return types;
    }

    public boolean isEmpty() {
        return columns.isEmpty() && key.isEmpty() && leastRows.isEmpty() && mostRows.isEmpty() && references.isEmpty();
    }

    static TableRules read(Fields input) {
        List<Column> columns = columns(input);
        List<ForeignKey> references = input.items("references").stream()
                .map(item -> reference(input.fields("references", item)))
                .toList();
        if (input.node("rows").orElse(null) instanceof Node.Mapping) {
            Fields rows = input.fields("rows");
            Optional<Long> least = rows.whole("min", 0);
            Optional<Long> most = rows.whole("max", 0);
            if (least.orElse(0L) > most.orElse(Long.MAX_VALUE)) {
                rows.error("min", "\"min\" is more than \"max\".");
            }
            rows.done();
            return new TableRules(columns, input.texts("key"), least, most, references);
        }
        Optional<Long> rows = input.whole("rows", 0);
        return new TableRules(columns, input.texts("key"), rows, rows, references);
    }

    private static List<Column> columns(Fields input) {
        if (input.node("columns").orElse(null) instanceof Node.Sequence) {
            return input.texts("columns").stream()
                    .map(name -> new Column(name, Optional.empty(), "", "", List.of(), true, ""))
                    .toList();
        }
        Fields declared = input.fields("columns");
        return declared.keys().stream().map(name -> column(declared, name)).toList();
    }

    private static Column column(Fields declared, String name) {
        if (!(declared.node(name).orElse(null) instanceof Node.Mapping)) {
            return new Column(name, declared.choice(name, Type.values()), "", "", List.of(), true, "");
        }
        Fields fields = declared.fields(name);
        Optional<Type> written = fields.choice("type", Type.values());
        boolean bounded = fields.has("min") || fields.has("max");
        Optional<Type> type = written.isEmpty() && bounded ? Optional.of(Type.NUMBER) : written;
        Type kind = type.orElse(Type.TEXT);
        Optional<Double> min = bound(fields, "min", kind);
        Optional<Double> max = bound(fields, "max", kind);
        if (min.isPresent() && max.isPresent() && min.get() > max.get()) {
            fields.error("min", "\"min\" is more than \"max\".");
        }
        List<String> values = fields.texts("values");
        for (String value : values) {
            if (kind != Type.TEXT && kind.number(value).isEmpty()) {
                fields.error("values", "\"" + value + "\" among its \"values\" must be " + kind.expected() + ".");
            }
        }
        Column column = new Column(
                name,
                type,
                min.isPresent() ? fields.text("min") : "",
                max.isPresent() ? fields.text("max") : "",
                values,
                fields.flag("missing", true),
                fields.text("about"));
        fields.done();
        return column;
    }

    private static Optional<Double> bound(Fields fields, String key, Type type) {
        if (!fields.has(key)) {
            return Optional.empty();
        }
        if (type == Type.TEXT || type == Type.BOOLEAN) {
            fields.error(key, "\"" + key + "\" is for numbers and dates. List what is allowed under \"values\".");
            return Optional.empty();
        }
        return fields.parsed(key, type.expected(), type::number);
    }

    private static ForeignKey reference(Fields fields) {
        List<String> columns = fields.texts("columns");
        if (columns.isEmpty()) {
            fields.lacks("columns", "Name the columns whose values the other input must have.");
        }
        List<String> key = fields.has("key") ? fields.texts("key") : columns;
        if (key.size() != columns.size() && !columns.isEmpty()) {
            fields.error("key", "\"key\" must name as many columns as \"columns\".");
        }
        ForeignKey reference = new ForeignKey(
                columns, fields.required("input", "Name the input that holds the keys."), key, fields.place());
        fields.done();
        return reference;
    }
}
