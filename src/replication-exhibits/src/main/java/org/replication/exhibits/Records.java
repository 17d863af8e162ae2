package org.replication.exhibits;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.replication.api.Mark;

/** The data under a figure, gathered into one long table with a row for each mark. */
final class Records {
    private record Block(String panel, String layer, String series, Values values) {}

    private final List<Block> blocks = new ArrayList<>();
    private String panel = "";

    void startPanel(String name) {
        panel = name;
    }

    void add(String layer, Series series, Values values) {
        blocks.add(new Block(panel, layer, series.name(), values));
    }

    Csv csv(Optional<Mark> mark) {
        Set<String> numbers = new LinkedHashSet<>();
        blocks.forEach(block -> numbers.addAll(block.values().columns.keySet()));
        List<String> header = new ArrayList<>(List.of("panel", "layer", "series", "label"));
        header.addAll(numbers);
        Csv csv = new Csv(header, mark);
        for (Block block : blocks) {
            Values values = block.values();
            for (int i = 0; i < values.size(); i++) {
                csv.text(block.panel())
                        .text(block.layer())
                        .text(block.series())
                        .text(values.labels.isEmpty() ? "" : values.labels.get(i));
                for (String name : numbers) {
                    double[] column = values.columns.get(name);
                    csv.number(column == null ? Double.NaN : column[i]);
                }
                csv.endRow();
            }
        }
        return csv;
    }
}
