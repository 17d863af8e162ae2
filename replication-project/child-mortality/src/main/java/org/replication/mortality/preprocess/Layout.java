package org.replication.mortality.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.replication.mortality.Survey;
import org.replication.mortality.Survey.Cleaning;

/**
 * What a women's file calls its variables.
 *
 * @param others those whose use differs between layouts: birth year, schooling and children ever born
 */
public record Layout(
        List<String> cluster,
        String household,
        String line,
        String weight,
        String year,
        String age,
        String residence,
        List<String> others,
        BirthSlots births,
        SiblingSlots siblings) {

    /** The stems of a birth history's variables. A slot holds a birth when {@code present} is not missing. */
    public record BirthSlots(int count, String present, String year, String sex, String monthsAtDeath, String line) {
        List<String> stems() {
            return List.of(present, year, sex, monthsAtDeath);
        }
    }

    /**
     * The stems of a sibling history's variables.
     *
     * @param unknownSex the code of {@code sex} from which a slot is ignored
     * @param dead the code of {@code survival} for a dead sibling
     */
    public record SiblingSlots(
            String sex, int unknownSex, String survival, int dead, String born, String ageAtDeath, String died) {
        public static final int COUNT = 20;

        List<String> stems() {
            return List.of(sex, survival, born, ageAtDeath, died);
        }
    }

    private static final Layout RECODE = new Layout(
            List.of("v001"),
            "v002",
            "v003",
            "v005",
            "v007",
            "v012",
            "v102",
            List.of("v010", "v133", "v201"),
            new BirthSlots(20, "b0", "b2", "b4", "b7", "b16"),
            new SiblingSlots("mm1", 8, "mm2", 0, "mm4", "mm7", "mm8"));

    private static final Layout AFGHANISTAN = new Layout(
            List.of("qhclust"),
            "qhnumber",
            "qline",
            "qweight",
            "qintyg",
            "q103",
            "qtype",
            List.of("q102yg", "q104", "q106", "q310"),
            new BirthSlots(24, "q316", "q317yg", "q315", "q323c", "q321"),
            new SiblingSlots("q605", 9, "q606", 2, "q607c", "q611", "q610c"));

    private static final Layout BANGLADESH = new Layout(
            List.of("qregion", "qcluster"),
            "qnumber",
            "qline",
            "qweight",
            "qinty",
            "q106",
            "qtype2",
            List.of("q109", "q109b", "q308"),
            new BirthSlots(24, "q313", "q315y", "q314", "q320c", "q319"),
            new SiblingSlots("q205", 3, "q206", 2, "q207c", "q209", "q208c"));

    private static final Layout GHANA = new Layout(
            List.of("qcluster"),
            "qnumhh",
            "qline",
            "qweight",
            "qinty",
            "q104",
            "qurbrur",
            List.of("q103y", "q105", "q107", "q203a", "q203b", "q205a", "q205b", "q207a", "q207b"),
            new BirthSlots(20, "q219", "q224y", "q223", "q227c", "q218"),
            new SiblingSlots("q805", 9, "q806", 2, "q807c", "q809", "q808c"));

    public static Layout of(Cleaning cleaning) {
        return switch (cleaning) {
            case STANDARD, ETHIOPIA, NEPAL, AFGHANISTAN2015 -> RECODE;
            case AFGHANISTAN2010 -> AFGHANISTAN;
            case BANGLADESH2001 -> BANGLADESH;
            case GHANA2007 -> GHANA;
        };
    }

    /** The variable of a history's slot, counted from 1: {@code b2_01}. */
    public static String slot(String stem, int slot) {
        return stem + (slot < 10 ? "_0" : "_") + slot;
    }

    /** The variables that together name a woman's household. */
    public List<String> householdKey(Survey survey) {
        return Stream.of(cluster, List.of(household), survey.extraKey())
                .flatMap(List::stream)
                .toList();
    }

    /** Every variable that cleaning uses where the file has it, wealth aside. */
    List<String> variables(Survey survey) {
        List<String> names = new ArrayList<>(householdKey(survey));
        names.addAll(List.of(line, weight, year, age, residence));
        names.addAll(others);
        List<String> birthStems = new ArrayList<>(births.stems());
        birthStems.add(births.line());
        if (!survey.cleaning().questionnaire()) {
            names.addAll(List.of("v104", "v438"));
            birthStems.add("b5");
        }
        addSlots(names, birthStems, births.count());
        addSlots(names, siblings.stems(), SiblingSlots.COUNT);
        return names;
    }

    private static void addSlots(List<String> names, List<String> stems, int count) {
        for (String stem : stems) {
            for (int slot = 1; slot <= count; slot++) {
                names.add(slot(stem, slot));
            }
        }
    }
}
