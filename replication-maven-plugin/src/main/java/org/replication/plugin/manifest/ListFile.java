package org.replication.plugin.manifest;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.replication.api.StepException;
import org.replication.formats.Cells;
import org.replication.plugin.setup.Words;

/** A table that is part of the manifest: the members of a listed input, or claims. */
record ListFile(List<String> columns, List<Row> rows) {
    record Row(Place place, Map<String, String> cells) {}

    /** Empty if it cannot be read, which is then among the problems. */
    static Optional<ListFile> read(Path study, Written file, Problems problems) {
        File path = new File(study.toFile(), file.text());
        if (!path.isFile()) {
            String[] beside = Objects.requireNonNull(path.getParentFile()).list();
            problems.error(
                    file.place(),
                    file.text() + " does not exist."
                            + Words.suggest(path.getName(), beside == null ? List.of() : List.of(beside)));
            return Optional.empty();
        }
        try {
            Cells cells = Cells.read(path.toPath());
            List<Row> rows = new ArrayList<>();
            for (int row = 0; row < cells.rowCount(); row++) {
                Map<String, String> values = new LinkedHashMap<>();
                for (String column : cells.names()) {
                    values.put(column, cells.text(row, column).strip());
                }
                rows.add(new Row(new Place(file.text(), (int) cells.line(row)), values));
            }
            return Optional.of(new ListFile(cells.names(), rows));
        } catch (StepException unreadable) {
            problems.error(file.place(), String.valueOf(unreadable.getMessage()));
            return Optional.empty();
        }
    }
}
