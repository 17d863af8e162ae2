package org.replication.religion.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.replication.religion.census.Religion;

/** The columns of the gap regressions on one sample: effects, the two religions, the controls and the outcome. */
final class LadderDesign {
    private static final int INTERCEPT = 0;
    private static final Control[] CONTROLS = Control.values();

    /** One dummy for each value that occurs. */
    private static final class Dummies {
        private final BitSet seen = new BitSet();
        private int[] columns = new int[0];

        void see(int value) {
            seen.set(value + 1);
        }

        /** Takes columns from this one on, and returns the next that is free. */
        int place(int first) {
            columns = new int[seen.length()];
            int next = first;
            for (int at = seen.nextSetBit(0); at >= 0; at = seen.nextSetBit(at + 1)) {
                columns[at] = next++;
            }
            return next;
        }

        int column(int value) {
            return columns[value + 1];
        }

        IntStream below(int value) {
            return seen.stream().filter(at -> at <= value).map(at -> columns[at]);
        }

        IntStream all() {
            return seen.stream().map(at -> columns[at]);
        }
    }

    private final Variant variant;
    private final Dummies cohorts = new Dummies();
    private final Dummies ages = new Dummies();
    private final Dummies ethnicGroups = new Dummies();
    private final Dummies[] controls = new Dummies[CONTROLS.length];
    private final int muslim;
    private final int outcome;
    private final int neighbourhoods;

    LadderDesign(Variant variant, List<Teen> sample) {
        this.variant = variant;
        Arrays.setAll(controls, at -> new Dummies());
        int last = 0;
        for (Teen teen : sample) {
            cohorts.see(teen.peers().cohort());
            ages.see(teen.age());
            if (variant.ethnicEffects()) {
                ethnicGroups.see(teen.ethnicGroup());
            }
            for (Control control : CONTROLS) {
                controls[control.index()].see(control.isCount() ? 0 : teen.control(control));
            }
            last = Math.max(last, teen.neighbourhood());
        }
        neighbourhoods = last + 1;
        muslim = ethnicGroups.place(ages.place(cohorts.place(INTERCEPT + 1)));
        int next = peers() + 1;
        for (Dummies control : controls) {
            next = control.place(next);
        }
        outcome = next;
    }

    int muslim() {
        return muslim;
    }

    int traditional() {
        return muslim + 1;
    }

    private int peers() {
        return muslim + 2;
    }

    /** The last column. */
    int outcome() {
        return outcome;
    }

    int neighbourhoods() {
        return neighbourhoods;
    }

    void fill(Teen teen, CrossProducts.SparseRow row) {
        row.size = 0;
        row.group = teen.neighbourhood();
        row.put(INTERCEPT, 1);
        row.put(cohorts.column(teen.peers().cohort()), 1);
        row.put(ages.column(teen.age()), 1);
        if (variant.ethnicEffects()) {
            row.put(ethnicGroups.column(teen.ethnicGroup()), 1);
        }
        if (teen.peers().religion() != Religion.CHRISTIAN) {
            row.put(teen.peers().religion() == Religion.MUSLIM ? muslim : traditional(), 1);
        }
        row.put(peers(), teen.peers().literateOld().value());
        for (Control control : CONTROLS) {
            int value = teen.control(control);
            if (!control.isCount()) {
                row.put(controls[control.index()].column(value), 1);
            } else if (value != 0) {
                row.put(controls[control.index()].column(0), value);
            }
        }
        // Up is being literate after illiterate elders, and down the reverse.
        if (teen.literate() == (variant.attainment().applyAsInt(teen) == 0)) {
            row.put(outcome, 1);
        }
    }

    /** Whether the column is a regressor, rather than the dummy of a fixed effect. */
    boolean isRegressor(int column) {
        return column == INTERCEPT || column >= muslim;
    }

    /** The dummies of a rung's fixed effects, or the intercept if it has none. */
    int[] effects(Rung rung) {
        IntStream first = rung == Rung.RAW
                ? IntStream.of(INTERCEPT).filter(column -> !variant.ethnicEffects())
                : IntStream.concat(cohorts.all(), ages.all());
        return IntStream.concat(first, ethnicGroups.all()).toArray();
    }

    int[] regressors(Rung rung) {
        List<IntStream> parts = new ArrayList<>();
        parts.add(IntStream.rangeClosed(muslim, variant.traditionalDummy() ? traditional() : muslim));
        if (rung.needsGeography()) {
            parts.add(IntStream.of(peers()));
        }
        for (Control control : CONTROLS) {
            boolean wanted = control.isEconomic() ? rung.hasEconomicControls() : rung.hasHouseholdControls();
            if (wanted && !variant.without().contains(control)) {
                parts.add(butBase(control));
            }
        }
        return parts.stream().flatMapToInt(part -> part).toArray();
    }

    /** The base of a categorical control is its first level, which is "missing" wherever that occurs. */
    private IntStream butBase(Control control) {
        Dummies dummies = controls[control.index()];

        return switch (control) {
            case LIVES_WITH -> dummies.below(Control.ARRANGEMENTS.indexOf("extended"));
            case RELATION -> dummies.below(Control.RELATIONS.indexOf("rh_othrel"));
            default -> dummies.all().skip(control.isCount() ? 0 : 1);
        };
    }
}
