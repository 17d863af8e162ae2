package org.replication.mortality.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.replication.api.StepException;
import org.replication.mortality.Correction;
import org.replication.mortality.Survey;
import org.replication.mortality.Survey.Cleaning;
import org.replication.mortality.preprocess.SurveyFiles.Role;

/** Each woman's household wealth score, from whichever source her survey has. Only its order and spacing matter. */
public final class Wealth {
    private Wealth() {}

    /** What the score needs of the women's file, besides the household's key. */
    static List<String> womenVariables(Survey survey) {
        return switch (survey.wealth()) {
            case IR -> List.of("v191");
            case PCA -> Assets.of(survey, Set.of()).womenVariables();
            case WI_FILE, HOUSEHOLD_FILE -> List.of();
        };
    }

    /** NaN for a woman whose household has no score. */
    static double[] scores(Survey survey, DhsFile women, SurveyFiles files, Set<Correction> corrections) {
        List<List<Double>> homes = women.keys(Layout.of(survey.cleaning()).householdKey(survey));
        return switch (survey.wealth()) {
            case IR -> women.numbersIfPresent("v191");
            case WI_FILE -> lookUp(homes, fromWealthFile(survey, files));
            case HOUSEHOLD_FILE -> lookUp(homes, fromHouseholdFile(survey, files));
            case PCA -> lookUp(homes, AssetIndex.scores(survey, Assets.of(survey, corrections), women, files));
        };
    }

    /** The variables that name a household in the household-member file. */
    public static List<String> memberKey(Survey survey) {
        return Stream.concat(Stream.of("hv001", "hv002"), survey.extraMemberKey().stream())
                .toList();
    }

    /** The wealth file knows a household only by a text, which the member file ties to its numbers. */
    private static Map<List<Double>, Double> fromWealthFile(Survey survey, SurveyFiles files) {
        boolean trim = survey.cleaning() != Cleaning.ETHIOPIA && survey.cleaning() != Cleaning.NEPAL;
        DhsFile wealth = files.read(Role.WEALTH, List.of("whhid", "wlthindf"));
        double[] score = wealth.numbers("wlthindf");
        Map<String, Double> byText = firstOfEach(wealth.texts("whhid", trim), row -> score[row]);

        List<String> variables = new ArrayList<>(memberKey(survey));
        variables.add("hhid");
        DhsFile members = files.read(Role.MEMBERS, variables);
        List<String> texts = members.texts("hhid", trim);
        return firstOfEach(members.keys(memberKey(survey)), row -> byText.getOrDefault(texts.get(row), Double.NaN));
    }

    private static Map<List<Double>, Double> fromHouseholdFile(Survey survey, SurveyFiles files) {
        if (!survey.cleaning().questionnaire()) {
            throw new StepException(survey.where("wealth_source") + " is household_file, which only the three special"
                    + " surveys have. Write ir to take the score from v191.");
        }
        List<String> variables = survey.cleaning() == Cleaning.BANGLADESH2001
                ? List.of("qhscore", "qhregion", "qhclust", "qhnumber")
                : List.of("qhwlthf", "qhclust", "qhnumber");
        DhsFile households = files.read(Role.HOUSEHOLDS, variables);
        double[] score = households.numbers(variables.get(0));
        return firstOfEach(households.keys(variables.subList(1, variables.size())), row -> score[row]);
    }

    static <K, V> Map<K, V> firstOfEach(List<K> keys, IntFunction<V> value) {
        Map<K, V> first = new HashMap<>();
        for (int row = 0; row < keys.size(); row++) {
            first.putIfAbsent(keys.get(row), value.apply(row));
        }
        return first;
    }

    private static double[] lookUp(List<List<Double>> homes, Map<List<Double>, Double> scores) {
        return homes.stream()
                .mapToDouble(home -> scores.getOrDefault(home, Double.NaN))
                .toArray();
    }
}
