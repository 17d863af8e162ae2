package org.replication.mortality.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.replication.mortality.Survey;

/** Finds the respondents whose mother was interviewed too, by the line numbers in the mothers' birth histories. */
final class MotherLink {
    private static final int SLOTS = 20;

    private record Person(double household, double line) {}

    private MotherLink() {}

    /** The line number of each woman's mother, or NaN. Of rival claims to a daughter the first in the file holds. */
    static double[] motherLines(Survey survey, DhsFile file, double[] household) {
        double[] motherLine = new double[file.rows()];
        Arrays.fill(motherLine, Double.NaN);
        if (!survey.motherLink()) {
            return motherLine;
        }
        Layout layout = Layout.of(survey.cleaning());
        double[] line = file.numbers(layout.line());
        List<double[]> childLines = new ArrayList<>();
        for (int slot = 1; slot <= SLOTS; slot++) {
            String name = Layout.slot(layout.births().line(), slot);
            if (slot == 1 || file.has(name)) {
                childLines.add(file.numbers(name));
            }
        }
        Set<Person> mothers = new HashSet<>();
        Map<Person, Double> claims = new HashMap<>();
        for (int row = 0; row < line.length; row++) {
            if (mothers.add(new Person(household[row], line[row]))) {
                for (double[] childLine : childLines) {
                    if (childLine[row] > 0) {
                        claims.putIfAbsent(new Person(household[row], childLine[row]), line[row]);
                    }
                }
            }
        }
        Arrays.setAll(motherLine, row -> claims.getOrDefault(new Person(household[row], line[row]), Double.NaN));
        return motherLine;
    }
}
