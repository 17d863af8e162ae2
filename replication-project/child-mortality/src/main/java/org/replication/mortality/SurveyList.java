package org.replication.mortality;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.replication.api.DataFile;
import org.replication.api.StepContext;
import org.replication.formats.CellType;
import org.replication.formats.Columns;
import org.replication.formats.Tables;
import tech.tablesaw.api.Table;

/** The study's surveys.csv. */
public final class SurveyList {
    private SurveyList() {}

    public static List<Survey> read(StepContext context) {
        return rows(context.input("surveys.csv")).stream().map(Survey::of).toList();
    }

    /** Each row as its cells by column name. */
    public static List<UnaryOperator<String>> rows(DataFile file) {
        Table table = Tables.read(file, Columns.all().allAs(CellType.TEXT));
        return IntStream.range(0, table.rowCount())
                .<UnaryOperator<String>>mapToObj(row -> column -> table.getString(row, column))
                .toList();
    }
}
