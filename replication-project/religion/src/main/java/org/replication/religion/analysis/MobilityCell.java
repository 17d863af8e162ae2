package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.known;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.replication.religion.census.Person;
import org.replication.religion.census.Profile;

/** Education and mobility of a group of persons whose age and religion are known. */
final class MobilityCell {
    static final String COLUMNS = "n lit_14 n_lit_14 lit_18 n_lit_18 lit_25 n_lit_25"
            + " ysc_14 n_ysc_14 ysc_18 n_ysc_18 ysc_25 n_ysc_25"
            + " immg_100 n_immg_100 immg_25 n_immg_25 immg_18 n_immg_18"
            + " imdwmg_100 n_imdwmg_100 imdwmg_25 n_imdwmg_25 imdwmg_18 n_imdwmg_18"
            + " litomg_100 n_litomg_100 litomg_25 n_litomg_25 litomg_18 n_litomg_18";

    private static final int[] FROM_AGE = {14, 18, 25};
    private static final int[] TO_AGE = {Integer.MAX_VALUE, 25, 18};

    private long persons;
    private final Mean[] literate = {new Mean(), new Mean(), new Mean()};
    private final Mean[] years = {new Mean(), new Mean(), new Mean()};
    private final Moves[] moves = {new Moves(), new Moves(), new Moves()};

    void add(Person person) {
        persons++;
        Profile own = person.own();
        for (int band = 0; band < FROM_AGE.length; band++) {
            if (own.age() >= FROM_AGE[band] && known(own.attainment())) {
                literate[band].add(own.literate());
            }
            if (own.age() >= FROM_AGE[band] && known(own.years())) {
                years[band].add(own.years());
            }
            if (own.aged(14, TO_AGE[band])) {
                moves[band].add(person);
            }
        }
    }

    void add(MobilityCell other) {
        persons += other.persons;
        for (int band = 0; band < FROM_AGE.length; band++) {
            literate[band].add(other.literate[band]);
            years[band].add(other.years[band]);
            moves[band].add(other.moves[band]);
        }
    }

    long persons() {
        return persons;
    }

    Mean literateFrom14() {
        return literate[0];
    }

    Mean yearsFrom25() {
        return years[2];
    }

    /** At 14 to 18, the ages of the paper's main results. */
    Moves teens() {
        return moves[2];
    }

    /** At 14 to 25. */
    Moves youths() {
        return moves[1];
    }

    /** The cells under {@link #COLUMNS}. */
    List<Double> cells() {
        List<Double> cells = new ArrayList<>(List.of((double) persons));
        Arrays.stream(literate).forEach(mean -> cells.addAll(mean.cells()));
        Arrays.stream(years).forEach(mean -> cells.addAll(mean.cells()));
        Arrays.stream(moves).forEach(band -> cells.addAll(band.up().cells()));
        Arrays.stream(moves).forEach(band -> cells.addAll(band.down().cells()));
        Arrays.stream(moves).forEach(band -> cells.addAll(band.literateOld().cells()));
        return cells;
    }
}
