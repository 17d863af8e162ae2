package org.replication.mortality.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.replication.mortality.Survey;
import org.replication.mortality.preprocess.SurveyFiles.Role;
import org.replication.stats.PrincipalComponents;

/** Household wealth as the first principal component of what households own. */
final class AssetIndex {
    private static final List<String> MEN_KEY = List.of("mv001", "mv002");

    private final DhsFile members;
    /** The first row of each household in the member file. */
    private final int[] households;

    private final List<double[]> items = new ArrayList<>();

    private AssetIndex(DhsFile members) {
        this.members = members;
        List<String> ids = members.texts("hhid", false);
        Set<String> seen = new HashSet<>();
        this.households = IntStream.range(0, ids.size())
                .filter(row -> seen.add(ids.get(row)))
                .toArray();
    }

    /** The score of each household in which a woman was interviewed, by its key. */
    static Map<List<Double>, Double> scores(Survey survey, Assets assets, DhsFile women, SurveyFiles files) {
        List<String> variables = new ArrayList<>(List.of("hhid", "hv012", "hv216"));
        variables.addAll(Wealth.memberKey(survey));
        variables.addAll(assets.binary());
        variables.addAll(assets.categorical());
        AssetIndex index = new AssetIndex(files.read(Role.MEMBERS, variables));
        index.addDwelling(assets);

        List<List<Double>> memberKeys = index.members.keys(Wealth.memberKey(survey));
        List<List<Double>> keys =
                Arrays.stream(index.households).mapToObj(memberKeys::get).toList();
        List<String> womenKey = Layout.of(survey.cleaning()).householdKey(survey);
        for (Assets.Flag flag : assets.flags()) {
            Set<List<Double>> flagged = meeting(flag.woman(), women, womenKey);
            if (!flag.man().isEmpty()) {
                List<String> asked = new ArrayList<>(MEN_KEY);
                asked.addAll(flag.man().keySet());
                flagged.addAll(meeting(flag.man(), files.read(Role.MEN, asked), MEN_KEY));
            }
            index.items.add(keys.stream()
                    .mapToDouble(key -> flagged.contains(key) ? 1 : 0)
                    .toArray());
        }

        Set<List<Double>> interviewed = new HashSet<>(women.keys(womenKey));
        int[] complete = IntStream.range(0, keys.size())
                .filter(household -> interviewed.contains(keys.get(household)))
                .toArray();
        double[] score = index.firstComponent(complete);
        return Wealth.firstOfEach(Arrays.stream(complete).mapToObj(keys::get).toList(), row -> score[row]);
    }

    private void addDwelling(Assets assets) {
        assets.binary().forEach(name -> items.add(zeroIfMissing(name)));
        for (String name : assets.categorical()) {
            boolean merge = name.equals("hv201") && assets.crowding();
            double[] codes = Arrays.stream(zeroIfMissing(name))
                    .map(code -> merge && (code == 33 || code == 34) ? 32 : code)
                    .toArray();
            Arrays.stream(codes)
                    .distinct()
                    .sorted()
                    .skip(1)
                    .forEach(level -> items.add(Arrays.stream(codes)
                            .map(code -> code == level ? 1 : 0)
                            .toArray()));
        }
        if (assets.crowding()) {
            double[] people = ofHouseholds("hv012");
            double[] crowding = ofHouseholds("hv216");
            Arrays.setAll(crowding, household -> people[household] / crowding[household]);
            double mean =
                    Arrays.stream(crowding).filter(Double::isFinite).average().orElse(0);
            items.add(Arrays.stream(crowding)
                    .map(value -> Double.isFinite(value) ? value : mean)
                    .toArray());
        }
    }

    private double[] firstComponent(int[] complete) {
        List<double[]> columns = items.stream()
                .map(item -> Arrays.stream(complete)
                        .mapToDouble(household -> item[household])
                        .toArray())
                .toList();
        return PrincipalComponents.ofCorrelations(columns).scores(0);
    }

    private static Set<List<Double>> meeting(Map<String, Integer> answers, DhsFile adults, List<String> key) {
        List<List<Double>> keys = adults.keys(key);
        IntStream rows = IntStream.range(0, keys.size());
        for (Map.Entry<String, Integer> answer : answers.entrySet()) {
            double[] given = adults.numbers(answer.getKey());
            rows = rows.filter(row -> given[row] == answer.getValue());
        }
        return new HashSet<>(rows.mapToObj(keys::get).toList());
    }

    private double[] zeroIfMissing(String name) {
        return Arrays.stream(ofHouseholds(name))
                .map(code -> Double.isNaN(code) ? 0 : code)
                .toArray();
    }

    private double[] ofHouseholds(String name) {
        double[] values = members.numbers(name);
        return Arrays.stream(households).mapToDouble(row -> values[row]).toArray();
    }
}
