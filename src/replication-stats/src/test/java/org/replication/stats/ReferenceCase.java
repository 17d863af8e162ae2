package org.replication.stats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.replication.testing.Reference;

/** One case of the reference folder's estimators/cases.csv: its settings, and one record for each reported number. */
record ReferenceCase(String name, List<CSVRecord> numbers) {
    static List<ReferenceCase> all() throws IOException {
        return records(Reference.file("estimators/cases.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.get("case"), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> new ReferenceCase(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static List<CSVRecord> records(Path file) throws IOException {
        try (var reader = Files.newBufferedReader(file)) {
            return CSVFormat.DEFAULT
                    .builder()
                    .setHeader()
                    .setSkipHeaderRecord(true)
                    .get()
                    .parse(reader)
                    .getRecords();
        }
    }

    static Data read(Path file) throws IOException {
        List<CSVRecord> rows = records(file);
        Data data = Data.empty();
        for (String column : rows.get(0).getParser().getHeaderNames()) {
            String[] text = rows.stream().map(row -> row.get(column)).toArray(String[]::new);
            try {
                data = data.with(
                        column,
                        Arrays.stream(text)
                                .mapToDouble(t -> t.isEmpty() ? Double.NaN : Double.parseDouble(t))
                                .toArray());
            } catch (NumberFormatException e) {
                data = data.with(column, text);
            }
        }
        return data;
    }

    String get(String column) {
        return numbers.get(0).get(column);
    }

    String option(String key) {
        return Arrays.stream(get("options").split("; "))
                .filter(option -> option.startsWith(key + "="))
                .map(option -> option.substring(key.length() + 1))
                .findFirst()
                .orElse("");
    }

    <F extends Fit> Model<F> configure(Model<F> plain) {
        Model<F> model = plain.convention(Convention.named(get("convention")));
        if (!get("weights").isEmpty()) {
            model = model.weights(
                    get("weights"),
                    switch (get("weight_type")) {
                        case "aweight" -> WeightType.ANALYTIC;
                        case "pweight" -> WeightType.PROBABILITY;
                        case "fweight" -> WeightType.FREQUENCY;
                        case "iweight" -> WeightType.IMPORTANCE;
                        default -> throw new AssertionError(get("weight_type"));
                    });
        }
        if (get("vcov").startsWith("cluster")) {
            String[] by = get("vcov").replaceAll("cluster\\(|\\)", "").split(", ");
            model = by.length == 1 ? model.cluster(by[0]) : model.cluster(by[0], by[1]);
        } else if (get("vcov").equals("robust")) {
            model = model.robust();
        }
        // The reference's notes ask for this: Filip's polynomial has full rank, but only just.
        model = name.equals("nist_filip") ? model.collinearity(0) : model;
        return option("singletons").equals("keep") ? model.keepSingletons() : model;
    }

    @Override
    public String toString() {
        return name;
    }
}
