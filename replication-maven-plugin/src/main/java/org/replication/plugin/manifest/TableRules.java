package org.replication.plugin.manifest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.replication.plugin.setup.Words;

/** What an input's table must satisfy. */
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
        BOOLEAN
    }

    /** A required column. Its bounds are as written, since they may be dates; each is empty if not given. */
    public record Column(
            String name,
            Optional<Type> type,
            String min,
            String max,
            List<String> values,
            boolean mayBeMissing,
            String about) {}

    /** Columns whose values must be among the {@code key} columns of another input. */
    public record ForeignKey(List<String> columns, String input, List<String> key, Place place) {}

    /** The declared types, as a reader takes them. */
    public Map<String, String> types() {
        Map<String, String> types = new TreeMap<>();
        columns.forEach(column -> column.type().ifPresent(type -> types.put(column.name(), Words.label(type))));
        return types;
    }

    static TableRules read(Fields input) {
        Fields declared = input.fields("columns");
        List<Column> columns =
                declared.keys().stream().map(name -> column(declared, name)).toList();
        List<ForeignKey> references = input.items("references").stream()
                .map(item -> reference(input.fields("references", item)))
                .toList();
        if (input.node("rows").orElse(null) instanceof Node.Mapping) {
            Fields rows = input.fields("rows");
            TableRules rules =
                    new TableRules(columns, input.texts("key"), rows.whole("min", 0), rows.whole("max", 0), references);
            rows.done();
            return rules;
        }
        Optional<Long> rows = input.whole("rows", 0);
        return new TableRules(columns, input.texts("key"), rows, rows, references);
    }

    private static Column column(Fields declared, String name) {
        if (!(declared.node(name).orElse(null) instanceof Node.Mapping)) {
            return new Column(name, declared.choice(name, Type.values()), "", "", List.of(), true, "");
        }
        Fields fields = declared.fields(name);
        Optional<Type> type = fields.choice("type", Type.values());
        if (!type.equals(Optional.of(Type.DATE))) {
            fields.number("min");
            fields.number("max");
        }
        Column column = new Column(
                name,
                type,
                fields.text("min"),
                fields.text("max"),
                fields.texts("values"),
                fields.flag("missing", true),
                fields.text("about"));
        fields.done();
        return column;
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
