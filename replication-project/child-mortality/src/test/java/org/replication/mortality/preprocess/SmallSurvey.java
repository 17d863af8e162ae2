package org.replication.mortality.preprocess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.replication.mortality.Correction;
import org.replication.mortality.Survey;
import org.replication.mortality.preprocess.Cleaner.Cleaned;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A survey of a few rows, each written as {@code v001=1 hhid='a b'}. What a row leaves out is missing. */
final class SmallSurvey implements SurveyFiles {
    private static final Pattern CELL = Pattern.compile("(\\w+)=(?:'([^']*)'|(\\S+))");

    private final Survey survey;
    private final Map<Role, List<Map<String, String>>> files = new EnumMap<>(Role.class);

    /** @param listed the cells of its row in surveys.csv that differ from a standard survey's */
    SmallSurvey(String listed) {
        var row = cells("survey_id=XXX2005 country=X year_table_a1=2005 " + listed);
        survey = Survey.of(column -> row.getOrDefault(column, ""));
    }

    SmallSurvey women(String... rows) {
        for (String row : rows) {
            file(
                    survey.cleaning().questionnaire() ? Role.QUESTIONNAIRE : Role.WOMEN,
                    "v001=1 qhclust=1 qcluster=1 " + row);
        }
        return this;
    }

    SmallSurvey file(Role role, String... rows) {
        for (String row : rows) {
            files.computeIfAbsent(role, unused -> new ArrayList<>()).add(cells(row));
        }
        return this;
    }

    Survey survey() {
        return survey;
    }

    Cleaned clean(Correction... corrections) {
        return Cleaner.clean(survey, this, Set.of(corrections));
    }

    double[] ofWomen(String variable, Correction... corrections) {
        return clean(corrections).women().values(variable);
    }

    double[] ofBirths(String variable, Correction... corrections) {
        return clean(corrections).births().values(variable);
    }

    @Override
    public DhsFile read(Role role, Collection<String> variables) {
        var rows = files.getOrDefault(role, List.of());
        Table table = Table.create();
        for (String name : Set.copyOf(variables)) {
            var cells = rows.stream().map(row -> row.getOrDefault(name, "NaN"));
            table.addColumns(
                    name.endsWith("hhid")
                            ? StringColumn.create(name, cells)
                            : DoubleColumn.create(
                                    name, cells.mapToDouble(Double::parseDouble).toArray()));
        }
        return new DhsFile(role.column(), table);
    }

    private static Map<String, String> cells(String row) {
        Map<String, String> cells = new HashMap<>();
        CELL.matcher(row)
                .results()
                .forEach(cell -> cells.put(cell.group(1), cell.group(2) == null ? cell.group(3) : cell.group(2)));
        return cells;
    }
}
