package org.replication.plugin.manifest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.replication.plugin.setup.Words;

/** Reads claims from the manifest, and from CSV files through the same rules. */
final class ClaimReader {
    static final Set<String> NUMERIC = Set.of("paper", "code", "scale", "tolerance", "relativetolerance", "deviation");

    private static final List<String> FROM = List.of("file", "row", "column", "pattern");
    private static final List<String> COLUMNS = List.of(
            "id",
            "where",
            "about",
            "paper",
            "code",
            "commit",
            "file",
            "row",
            "column",
            "pattern",
            "scale",
            "tolerance",
            "relativeTolerance",
            "deviation",
            "reason",
            "notComputable");

    private ClaimReader() {}

    static Claim read(String id, Fields fields) {
        String paper = fields.text("paper");
        String code = fields.text("code");
        if (paper.isEmpty() && code.isEmpty()) {
            fields.lacks(
                    "paper", "Give the value as the paper prints it, or under \"code\" as the authors' code gives it.");
        } else if (!paper.isEmpty() && !code.isEmpty()) {
            fields.error("code", "it has both \"paper\" and \"code\". Make two claims of it.");
        }
        String notComputable = fields.text("notComputable");
        if (!fields.has("from") && notComputable.isEmpty()) {
            fields.lacks(
                    "from",
                    "Say where our value is, as in from: {file: \"{out}/fit.csv\", row: {term: x}, column: estimate}.");
        }
        Claim claim = new Claim(
                id,
                fields.place(),
                fields.text("where"),
                fields.text("about"),
                expected(fields, code.isEmpty() ? "paper" : "code"),
                code.isEmpty() ? Claim.Origin.PAPER : Claim.Origin.CODE,
                fields.text("commit"),
                fields.has("from") ? from(fields.fields("from")) : Optional.empty(),
                fields.number("scale").orElse(BigDecimal.ONE),
                fields.has("knownDeviation")
                        ? Optional.of(deviation(fields.fields("knownDeviation")))
                        : Optional.empty(),
                notComputable);
        fields.done();
        return claim;
    }

    static List<Claim> read(Written file, ListFile table, Problems problems) {
        Map<String, String> keys = new HashMap<>();
        for (String column : table.columns()) {
            Optional<String> key =
                    COLUMNS.stream().filter(column::equalsIgnoreCase).findFirst();
            key.ifPresent(known -> keys.put(column, known));
            if (key.isEmpty() && !column.startsWith("x-")) {
                problems.error(
                        new Place(file.text(), 1),
                        "\"" + column + "\" is not a column of a claims file." + Words.suggest(column, COLUMNS)
                                + " Start its name with x- to keep it as a note.");
                return List.of();
            }
        }
        List<Claim> claims = new ArrayList<>();
        for (ListFile.Row row : table.rows()) {
            Map<String, String> cells = new HashMap<>();
            keys.forEach((column, key) -> cells.put(key, row.cells().getOrDefault(column, "")));
            String id = Objects.requireNonNullElse(cells.remove("id"), "");
            if (id.isEmpty()) {
                problems.error(row.place(), "this claim has no \"id\". Give it a name of its own.");
            } else {
                claims.add(read(
                        id,
                        new Fields(
                                "claim \"" + id + "\"", row.place(), asNode(cells, row.place(), problems), problems)));
            }
        }
        return claims;
    }

    private static Node asNode(Map<String, String> cells, Place place, Problems problems) {
        Map<String, Node.Entry> claim = new HashMap<>();
        Map<String, Node.Entry> from = new HashMap<>();
        Map<String, Node.Entry> deviation = new HashMap<>();
        cells.forEach((key, cell) -> {
            if (!cell.isEmpty()) {
                Node.Entry entry = new Node.Entry(
                        place, key.equals("row") ? row(cell, place, problems) : new Node.Scalar(cell, place));
                if (key.equals("deviation") || key.equals("reason")) {
                    deviation.put(key.equals("reason") ? key : "value", entry);
                } else {
                    (FROM.contains(key) ? from : claim).put(key, entry);
                }
            }
        });
        if (!from.isEmpty()) {
            claim.put("from", new Node.Entry(place, new Node.Mapping(from, place)));
        }
        if (!deviation.isEmpty()) {
            claim.put("knownDeviation", new Node.Entry(place, new Node.Mapping(deviation, place)));
        }
        return new Node.Mapping(claim, place);
    }

    private static Node row(String cell, Place place, Problems problems) {
        Map<String, Node.Entry> row = new LinkedHashMap<>();
        for (String part : cell.split(";", -1)) {
            int equals = part.indexOf('=');
            if (equals > 0) {
                row.put(
                        part.substring(0, equals).strip(),
                        new Node.Entry(
                                place,
                                new Node.Scalar(part.substring(equals + 1).strip(), place)));
            } else if (!part.isBlank()) {
                problems.error(place, "\"row\" is \"" + cell + "\", but must be like term=schooling;model=1.");
            }
        }
        return new Node.Mapping(row, place);
    }

    private static Optional<Claim.From> from(Fields fields) {
        String file = fields.required("file", "Name the file that holds our value.");
        String pattern = fields.text("pattern");
        String column = pattern.isEmpty()
                ? fields.required("column", "Name the column, or give a \"pattern\" for a text file.")
                : fields.text("column");
        try {
            if (!pattern.isEmpty() && Pattern.compile(pattern).matcher("").groupCount() == 0) {
                fields.error("pattern", "the pattern has no group. Put round brackets around the value.");
            }
        } catch (PatternSyntaxException e) {
            fields.error("pattern", "the pattern is not a regular expression: " + e.getDescription() + ".");
        }
        Claim.From from =
                new Claim.From(new Written(file, fields.place("file")), fields.textMap("row"), column, pattern);
        fields.done();
        return file.isEmpty() ? Optional.empty() : Optional.of(from);
    }

    private static Claim.Deviation deviation(Fields fields) {
        fields.required("value", "Record the value that we get.");
        Claim.Deviation deviation =
                new Claim.Deviation(expected(fields, "value"), fields.required("reason", "Say why it differs."));
        fields.done();
        return deviation;
    }

    private static Expected expected(Fields fields, String key) {
        Optional<BigDecimal> absolute = tolerance(fields, "tolerance");
        Optional<BigDecimal> relative = tolerance(fields, "relativeTolerance");
        Expected expected = Expected.of(fields.text(key), absolute, relative);
        if (expected instanceof Expected.Exact && expected.printed().matches("[-−]?\\d+,\\d+")) {
            fields.error(key, "\"" + expected.printed() + "\" seems to have a decimal comma. Write it with a point.");
        }
        return expected;
    }

    private static Optional<BigDecimal> tolerance(Fields fields, String key) {
        return fields.parsed(
                key,
                "a number that is not negative",
                text -> Quantities.number(text).filter(number -> number.signum() >= 0));
    }
}
