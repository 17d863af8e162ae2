package org.replication.religion.standin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.replication.api.DataFile;
import org.replication.api.FolderContext;
import org.replication.formats.DtaWriter;
import org.replication.formats.Tables;
import org.replication.religion.census.Censuses;
import org.replication.religion.preprocess.BuildPersons;
import org.replication.religion.table.Results;
import tech.tablesaw.api.Table;

/** Writes a stand-in country into a folder, for tests and benchmarks of single steps. */
public final class InventedFiles {
    public static final List<Double> UPWARD_GAPS = InventedCensuses.UPWARD_GAPS;
    public static final List<Double> DOWNWARD_GAPS = InventedCensuses.DOWNWARD_GAPS;

    private InventedFiles() {}

    /** Unless all are shuffled, only the second extract is. */
    public static void write(Path list, Path folder, String iso, int persons, boolean shuffleAll) {
        FolderContext context = new FolderContext(folder);
        StandInExtracts.Folder files = (name, variables) -> DtaWriter.create(context, name, variables);
        BiConsumer<String, Table> tables = (name, table) -> Tables.write(context, name, table);
        InventedCensuses censuses = new InventedCensuses(InventedCountry.of(iso), persons, 1);
        StandInExtracts.write(
                censuses,
                Results.read(DataFile.of(list)).where("iso", iso).iterator().next(),
                shuffleAll,
                files);
        StandInGeography.places(censuses, shuffleAll, files);
        StandInGeography.crosswalks(InventedCountry.EACH, tables);
        if (iso.equals("GHA")) {
            StandInGeography.redrawn(censuses, tables);
        }
        for (String input : List.of("denominations", "ethnic-groups", "populations")) {
            new StandInConcordances().run(context.withItem("input", input));
        }
    }

    /** The context of the country's stage 1. */
    public static FolderContext context(Path folder, String iso) {
        FolderContext context = new FolderContext(folder).withItem("iso", iso);
        for (String kind : List.of("edu", "other", "eth", "migyrs")) {
            Path file = folder.resolve("raw/" + kind + "/" + iso + "_" + kind + ".dta");
            if (Files.exists(file)) {
                context.withMember(kind, file);
            }
        }
        return context;
    }

    /** Invents these countries and runs stage 1 on them. */
    public static Censuses censuses(Path folder, int persons, String... isos) throws IOException {
        for (String iso : isos) {
            write(Path.of("extracts.csv"), folder, iso, persons, false);
            new BuildPersons().run(context(folder, iso));
        }
        return Censuses.of(new FolderContext(folder));
    }
}
