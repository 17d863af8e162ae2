package org.replication.mortality.standin;

import static java.lang.Double.NaN;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.replication.mortality.Sample;
import org.replication.mortality.Survey;
import org.replication.mortality.Survey.WealthSource;
import org.replication.mortality.preprocess.Assets;
import org.replication.mortality.preprocess.Calendars;
import org.replication.mortality.preprocess.Layout;
import org.replication.mortality.standin.Population.Child;
import org.replication.mortality.standin.Population.Sibling;
import org.replication.mortality.standin.Population.Woman;
import tech.tablesaw.api.Table;

/** Writes invented respondents down with the variable names, codes and calendar of their survey's women's file. */
final class WomenFile {
    private final Survey survey;
    private final Layout layout;
    private final List<Woman> women;
    private Sample file;

    private WomenFile(Survey survey, List<Woman> women) {
        this.survey = survey;
        this.layout = Layout.of(survey.cleaning());
        this.women = women;
        this.file = HouseholdFiles.keyed(
                women.stream().map(Woman::home).toList(),
                layout.householdKey(survey),
                layout.cluster().size());
    }

    static Table of(Survey survey, Population population) {
        WomenFile writer = new WomenFile(survey, population.women());
        writer.background();
        writer.wealth();
        writer.births();
        writer.siblings();
        return writer.file.table();
    }

    private void background() {
        add(layout.line(), Woman::line);
        add(layout.weight(), woman -> woman.home().weight());
        add(layout.year(), woman -> survey.id().equals("GAB2000") ? 0 : storedYear(survey.year()));
        add(layout.age(), Woman::age);
        add(layout.residence(), woman -> woman.home().rural() ? 2 : 1);
        ToDoubleFunction<Woman> born = woman -> storedYear(survey.year() - woman.age());
        ToDoubleFunction<Woman> children = woman -> woman.children().size();
        switch (survey.cleaning()) {
            case AFGHANISTAN2010 -> {
                add("q102yg", woman -> woman.age() % 5 == 0 ? 9998 : born.applyAsDouble(woman));
                schooling("q104", "q106");
                add("q310", children);
            }
            case BANGLADESH2001 -> {
                schooling("q109", "q109b");
                add("q308", children);
            }
            case GHANA2007 -> {
                add("q103y", woman -> woman.age() % 5 == 0 ? 9998 : born.applyAsDouble(woman));
                schooling("q105", "q107");
                tally("q203", child -> child.line() > 0);
                tally("q205", child -> child.line() == 0 && !child.dead());
                tally("q207", Child::dead);
            }
            default -> {
                add("v010", born);
                add("v133", Woman::schooling);
                add("v201", children);
                add("v104", woman -> woman.migrant() ? woman.age() / 3 : 95);
                add("v438", woman -> woman.home().number() % 3 == 0 ? NaN : woman.millimetres());
            }
        }
    }

    private void schooling(String everAttended, String years) {
        add(everAttended, woman -> woman.schooling() > 0 ? 1 : 2);
        add(years, woman -> woman.schooling() > 0 ? woman.schooling() : NaN);
    }

    /** Sons under {@code a} and daughters under {@code b}. */
    private void tally(String question, Predicate<Child> counted) {
        for (boolean male : new boolean[] {true, false}) {
            add(question + (male ? "a" : "b"), woman -> (double) woman.children().stream()
                    .filter(child -> child.male() == male && counted.test(child))
                    .count());
        }
    }

    private void wealth() {
        if (survey.wealth() == WealthSource.IR) {
            add("v191", woman -> Math.rint(woman.home().wealth() * 100_000));
        } else if (survey.wealth() == WealthSource.PCA) {
            for (Assets.Flag flag : Assets.of(survey, Set.of()).flags()) {
                new TreeMap<>(flag.woman())
                        .forEach((name, code) -> add(name, woman -> woman.age() % 4 == 0 ? code : code + 1));
            }
        }
    }

    private void births() {
        Layout.BirthSlots slots = layout.births();
        boolean recode = !survey.cleaning().questionnaire();
        roster(slots.present(), Woman::children, child -> recode ? 0 : 1);
        roster(slots.year(), Woman::children, child -> storedYear(child.year()));
        roster(slots.sex(), Woman::children, child -> child.male() ? 1 : 2);
        roster(slots.monthsAtDeath(), Woman::children, Child::monthsAtDeath);
        if (survey.motherLink()) {
            roster(slots.line(), Woman::children, child -> child.dead() ? NaN : child.line());
        }
    }

    private void siblings() {
        Layout.SiblingSlots slots = layout.siblings();
        roster(slots.sex(), Woman::siblings, sibling -> sibling.male() ? 1 : 2);
        roster(slots.survival(), Woman::siblings, sibling -> sibling.dead() ? slots.dead() : 1);
        roster(slots.born(), Woman::siblings, sibling -> storedMonth(sibling.born()));
        roster(slots.ageAtDeath(), Woman::siblings, Sibling::ageAtDeath);
        roster(slots.died(), Woman::siblings, sibling -> storedMonth(sibling.born() + 12 * sibling.ageAtDeath() + 3));
    }

    private double storedYear(int year) {
        boolean twoDigits = survey.year() < 2000;
        return switch (survey.cleaning()) {
            case STANDARD -> twoDigits ? year - 1900 : year;
            case ETHIOPIA -> year - 8;
            case NEPAL -> year + 57 - (twoDigits ? 2000 : 0);
            case AFGHANISTAN2015 -> year - 621;
            case AFGHANISTAN2010, BANGLADESH2001, GHANA2007 -> year;
        };
    }

    private double storedMonth(double month) {
        return month - Calendars.monthOffset(survey);
    }

    private <T> void roster(String stem, Function<Woman, List<T>> history, ToDoubleFunction<T> value) {
        List<List<T>> histories = women.stream().map(history).toList();
        int slots = Math.max(9, histories.stream().mapToInt(List::size).max().orElse(0));
        for (int slot = 1; slot <= slots; slot++) {
            int index = slot - 1;
            file = file.with(Layout.slot(stem, slot), row -> {
                List<T> entries = histories.get(row);
                return index < entries.size() ? value.applyAsDouble(entries.get(index)) : NaN;
            });
        }
    }

    private void add(String name, ToDoubleFunction<Woman> value) {
        file = file.with(name, row -> value.applyAsDouble(women.get(row)));
    }
}
