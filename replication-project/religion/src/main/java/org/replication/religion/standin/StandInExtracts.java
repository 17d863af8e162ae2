package org.replication.religion.standin;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.replication.api.Step;
import org.replication.api.StepContext;
import org.replication.api.StepException;
import org.replication.formats.DtaWriter;
import org.replication.formats.Variable;
import org.replication.religion.table.Results;
import org.replication.religion.table.Row;
import org.replication.religion.table.Rows;
import org.replication.stats.Draws;

/** Invented censuses in the files and variables of the IPUMS extracts. */
public final class StandInExtracts implements Step {
    private static final Set<String> WIDE = Set.of("serial", "hhwt", "perwt");
    private static final Set<String> BYTES =
            Set.of("resident", "relate", "sex", "edattain", "yrschool", "urban", "religion", "occisco", "migyrs1");

    /** Opens one of the stand-in's files, which is named as in the manifest. */
    interface Folder {
        DtaWriter create(String name, List<Variable> variables);
    }

    @Override
    public void run(StepContext context) {
        Rows list = Results.read(context.input("extracts.csv"));
        for (InventedCountry country : InventedCountry.chosen(context)) {
            Row member = list.where("iso", country.iso()).iterator().next();
            write(
                    invent(context, country),
                    member,
                    false,
                    (name, variables) -> DtaWriter.create(context, name, variables));
        }
    }

    /** The same persons in every stand-in that asks. */
    static InventedCensuses invent(StepContext context, InventedCountry country) {
        int persons = context.integer("standInPersons");
        if (persons < 100) {
            throw new StepException("Parameter standInPersons is " + persons + ". Give 100 or more.");
        }
        return new InventedCensuses(country, persons, context.studySeed());
    }

    /** Writes the files that the country's row of the list names. The second is never in the order of the first. */
    static void write(InventedCensuses censuses, Row member, boolean shuffleAll, Folder folder) {
        String iso = censuses.country().iso();
        for (String kind : List.of("edu", "other", "eth", "migyrs")) {
            if (member.has(kind + "_variables")) {
                int[] order = order(0, censuses.size(), shuffleAll || kind.equals("other"), kind);
                List<String> variables =
                        List.of(member.text(kind + "_variables").split(" ", -1));
                write(censuses, variables, order, "{data}/raw/" + kind + "/" + iso + "_" + kind + ".dta", folder);
            }
        }
    }

    static int[] order(int from, int to, boolean shuffled, String file) {
        IntStream places = shuffled
                ? Arrays.stream(Draws.seeded(file.hashCode()).permutation(to - from))
                : IntStream.range(0, to - from);
        return places.map(place -> from + place).toArray();
    }

    static void write(InventedCensuses censuses, List<String> names, int[] rows, String file, Folder folder) {
        IntToDoubleFunction[] columns = names.stream().map(censuses::variable).toArray(IntToDoubleFunction[]::new);
        double[] cells = new double[columns.length];
        try (DtaWriter out = folder.create(
                file,
                names.stream().map(name -> Variable.stata(name, storage(name))).toList())) {
            for (int row : rows) {
                for (int at = 0; at < cells.length; at++) {
                    cells[at] = columns[at].applyAsDouble(row);
                }
                out.row(cells);
            }
        }
    }

    private static String storage(String variable) {
        if (WIDE.contains(variable)) {
            return "double";
        }
        if (BYTES.contains(variable)) {
            return "byte";
        }
        return variable.equals("sample") ? "long" : "int";
    }
}
