package org.replication.mortality.standin;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.replication.mortality.Sample;
import org.replication.mortality.Survey;
import org.replication.mortality.preprocess.Assets;
import org.replication.mortality.preprocess.Wealth;
import org.replication.mortality.standin.Population.Home;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The files that come with a stand-in women's file and tell of its households' wealth. */
final class HouseholdFiles {
    private HouseholdFiles() {}

    /**
     * Names each household by these variables: its cluster, within a region if that takes two, its number, and perhaps
     * an extra key, in which case two households share each number.
     */
    static Sample keyed(List<Home> homes, List<String> key, int clusterVariables) {
        Sample file = Sample.of(homes.size());
        if (clusterVariables == 2) {
            file = file.with(key.get(0), row -> homes.get(row).cluster() % 3 + 1)
                    .with(key.get(1), row -> Math.floorDiv(homes.get(row).cluster(), 3) + 1);
        } else {
            file = file.with(key.get(0), row -> homes.get(row).cluster());
        }
        if (key.size() == clusterVariables + 1) {
            return file.with(key.get(clusterVariables), row -> homes.get(row).number());
        }
        return file.with(
                        key.get(clusterVariables),
                        row -> Math.floorDiv(homes.get(row).number() + 1, 2))
                .with(key.get(clusterVariables + 1), row -> homes.get(row).number() % 2 + 1);
    }

    static Table wealth(List<Home> homes) {
        return Sample.of(homes.size())
                .with("wlthindf", row -> homes.get(row).wealth())
                .table()
                .addColumns(identifiers("whhid", homes));
    }

    static Table households(Survey survey, List<Home> homes) {
        boolean regions = survey.cleaning() == Survey.Cleaning.BANGLADESH2001;
        List<String> key = regions ? List.of("qhregion", "qhclust", "qhnumber") : List.of("qhclust", "qhnumber");
        return keyed(homes, key, key.size() - 1)
                .with(regions ? "qhscore" : "qhwlthf", row -> homes.get(row).wealth())
                .table();
    }

    /** Two members of each household. */
    static Table members(Survey survey, List<Home> homes) {
        List<Home> members =
                homes.stream().flatMap(home -> Stream.of(home, home)).toList();
        Sample file = keyed(members, Wealth.memberKey(survey), 1);
        if (survey.wealth() == Survey.WealthSource.PCA) {
            Assets assets = Assets.of(survey, Set.of());
            for (String item : assets.binary()) {
                file = file.withFlag(item, row -> means(members.get(row), item) > 0.5);
            }
            for (String item : assets.categorical()) {
                file = file.with(item, row -> 32 + Math.max(-2, Math.min(2, Math.rint(means(members.get(row), item)))));
            }
            file = file.with("hv012", row -> 2 + members.get(row).number() % 7)
                    .with("hv216", row -> Math.max(0, Math.rint(2 + means(members.get(row), "hv216") / 2)));
        }
        return file.table().addColumns(identifiers("hhid", members));
    }

    /** A man of each household, some of them domestic workers or farmers of their own land. */
    static Table men(List<Home> homes) {
        return keyed(homes, List.of("mv001", "mv002"), 1)
                .with("mv717", row -> homes.get(row).wealth() > 1.5 ? 6 : 4)
                .with("mv150", row -> homes.get(row).number() % 2 == 0 ? 12 : 1)
                .with("mv740", row -> homes.get(row).rural() ? 1 : 2)
                .table();
    }

    /** The household's wealth, blurred differently for each item. */
    private static double means(Home home, String item) {
        long seed = Double.doubleToLongBits(home.wealth()) + item.hashCode();
        return home.wealth() + new SplittableRandom(seed).nextGaussian();
    }

    private static StringColumn identifiers(String name, List<Home> homes) {
        return StringColumn.create(
                name, homes.stream().map(home -> padded(home.cluster(), 9) + padded(home.number(), 3)));
    }

    private static String padded(int number, int width) {
        String digits = Integer.toString(number);
        return " ".repeat(width - digits.length()) + digits;
    }
}
