package org.replication.mortality;

import java.util.List;
import java.util.function.UnaryOperator;
import org.replication.api.StepException;

/**
 * A row of surveys.csv.
 *
 * @param year the single year under which Table A.1 lists it
 * @param extraKey the variable of the women's file, if any, that a household's number needs to be unique
 * @param extraMemberKey its name in the household-member file
 */
public record Survey(
        String id,
        String country,
        int year,
        boolean inPaper,
        Cleaning cleaning,
        WealthSource wealth,
        boolean motherLink,
        List<String> extraKey,
        List<String> extraMemberKey) {

    /** The DHS Program's practice data, which describe no real population. */
    public static final String MODEL_DATASET = "MODEL";

    public enum Cleaning {
        STANDARD,
        ETHIOPIA,
        NEPAL,
        AFGHANISTAN2015,
        AFGHANISTAN2010,
        BANGLADESH2001,
        GHANA2007;

        /** Whether variables are named after the questions instead of by the DHS standard recode. */
        public boolean questionnaire() {
            return this == AFGHANISTAN2010 || this == BANGLADESH2001 || this == GHANA2007;
        }
    }

    public enum WealthSource {
        IR,
        WI_FILE,
        PCA,
        HOUSEHOLD_FILE
    }

    private enum Answer {
        YES,
        NO
    }

    /** From the row's cells by column name. Empty cells mean a standard survey that the paper did not use. */
    public static Survey of(UnaryOperator<String> row) {
        String id = row.apply("survey_id").strip();
        String country = row.apply("country").strip();
        String year = row.apply("year_table_a1").strip();
        if (country.isEmpty()) {
            throw new StepException(where(id, "country") + " is empty. Spell it as World Population Prospects does.");
        }
        if (!year.matches("\\d{4}")) {
            throw new StepException(
                    where(id, "year_table_a1") + " must be a year such as 2015; found \"" + year + "\".");
        }
        List<String> keys = List.of(row.apply("extra_household_key").strip().split("\\s*=\\s*", -1));
        boolean extra = !keys.get(0).isEmpty();
        return new Survey(
                id,
                country,
                Integer.parseInt(year),
                choice(row, "in_paper", Answer.NO) == Answer.YES,
                choice(row, "cleaning", Cleaning.STANDARD),
                choice(row, "wealth_source", WealthSource.IR),
                choice(row, "mother_link", Answer.NO) == Answer.YES,
                extra ? List.of(keys.get(0)) : List.of(),
                extra ? List.of(keys.get(keys.size() - 1)) : List.of());
    }

    /** Opens a message about one of this survey's cells. */
    public String where(String column) {
        return where(id, column);
    }

    private static String where(String id, String column) {
        return "In surveys.csv, " + column + " of " + id;
    }

    private static <E extends Enum<E>> E choice(UnaryOperator<String> row, String column, E ifEmpty) {
        String cell = row.apply(column).strip();
        E[] choices = ifEmpty.getDeclaringClass().getEnumConstants();
        return cell.isEmpty() ? ifEmpty : Choices.parse(choices, cell, '_', where(row.apply("survey_id"), column));
    }
}
