package org.replication.religion.preprocess;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.replication.religion.census.Countries;
import org.replication.religion.census.Coverage;
import org.replication.religion.census.District;
import org.replication.religion.census.Kin;
import org.replication.religion.census.Person;
import org.replication.religion.census.PersonWriter;
import org.replication.religion.census.Place;
import org.replication.religion.census.Profile;
import org.replication.religion.census.Religion;
import org.replication.religion.census.Role;
import org.replication.religion.census.Work;

/** Turns a country's joined extracts into persons, a household at a time, and keeps count of those who are lost. */
final class Persons {
    private final String iso;
    private final Extracts extracts;
    private final Geography geography;
    private final @Nullable Religion[] religions = new Religion[Short.MAX_VALUE + 2];
    private final Map<Integer, District> districts = new TreeMap<>();
    private final Set<Integer> censuses = new TreeSet<>();
    private final Map<Integer, Integer> unknownDenominations = new TreeMap<>();
    private Geography.Residence lastNoted = Geography.Residence.UNKNOWN;
    private long kept;
    private long withoutGeography;

    Persons(String iso, Extracts extracts, Map<Integer, Religion> religions, Geography geography) {
        this.iso = iso;
        this.extracts = extracts;
        this.geography = geography;
        Arrays.setAll(this.religions, at -> religions.get(at - 1));
    }

    void writeTo(PersonWriter writer) throws IOException {
        Roster roster = extracts.roster;
        for (int first = 0; first < roster.size(); ) {
            int end = roster.endOfHousehold(first);
            List<Person> household = household(first, end);
            if (!household.isEmpty()) {
                writer.write(household);
            }
            first = end;
        }
        writer.finish(new Coverage(
                iso,
                extracts.hasEthnicity(),
                extracts.hasMoves(),
                kept,
                List.copyOf(censuses),
                geography.placed(),
                List.copyOf(districts.values())));
    }

    /** Those who are dropped still count as their relatives' elders, since education comes from the first extract. */
    private List<Person> household(int first, int end) {
        List<Household.Member> members = new ArrayList<>(end - first);
        for (int row = first; row < end; row++) {
            members.add(member(row));
        }
        Household household = new Household(members);
        Person.Home home = new Person.Home(iso, extracts.roster.year(first), extracts.roster.serial(first));
        List<Person> persons = new ArrayList<>(end - first);
        boolean asked = false;
        for (int row = first; row < end; row++) {
            if (stays(row)) {
                Household.Member member = members.get(row - first);
                persons.add(person(row, home, member, household.kinOf(member)));
                asked |= member.own().religion().isKnown();
            }
        }
        if (asked) {
            censuses.add(home.year());
        }
        kept += persons.size();
        return persons;
    }

    private boolean stays(int row) {
        if (!extracts.inBoth.get(row)) {
            return false;
        }
        if (religions[extracts.denomination[row] + 1] == null) {
            unknownDenominations.merge((int) extracts.denomination[row], 1, Integer::sum);
            return false;
        }
        withoutGeography += geography.lacks(row) ? 1 : 0;
        return !geography.lacks(row);
    }

    private Household.Member member(int row) {
        int age = extracts.age[row];
        Education education = extracts.education(row);
        Religion religion = Objects.requireNonNullElse(religions[extracts.denomination[row] + 1], Religion.BLANK);
        return new Household.Member(
                extracts.roster.number(row),
                age,
                Role.of(extracts.related[row], Math.max(0, extracts.mother[row]), Math.max(0, extracts.father[row])),
                new Profile(age > 150 ? MISSING : age, education.attainment(), education.years(), religion),
                Work.fromIpums(extracts.industry[row], extracts.occupation[row]));
    }

    private Person person(int row, Person.Home home, Household.Member member, Kin kin) {
        Geography.Residence residence = geography.residence(row);
        if (!residence.equals(lastNoted)) {
            lastNoted = residence;
            note(residence);
        }
        int male = switch (extracts.sex[row]) {
            case 2 -> 0;
            case 9 -> MISSING;
            default -> 1;
        };
        int urban = extracts.urban[row] == 1 || extracts.urban[row] == 2 ? extracts.urban[row] - 1 : MISSING;
        Place place = new Place(
                residence.district(),
                residence.province(),
                residence.area(),
                geography.origin(row),
                extracts.yearsSinceMove(row));
        return new Person(
                home,
                member.number(),
                extracts.weight[row],
                male,
                urban,
                extracts.denomination[row],
                extracts.ethnicGroup(row),
                member.role(),
                member.own(),
                member.work(),
                kin,
                place);
    }

    /** A district has the province of its first person, and the smallest covariate key of any. */
    private void note(Geography.Residence residence) {
        if (known(residence.district())) {
            districts.merge(
                    residence.district(),
                    new District(iso, residence.district(), residence.province(), residence.covariateKey()),
                    (first, next) -> known(next.covariateKey())
                                    && (!known(first.covariateKey()) || next.covariateKey() < first.covariateKey())
                            ? new District(iso, first.number(), first.province(), next.covariateKey())
                            : first);
        }
    }

    long kept() {
        return kept;
    }

    /** Those whom the geography file of their census lacks. The authors' own files lack some. */
    long withoutGeography() {
        return withoutGeography;
    }

    /** The ways in which these are not the persons of the paper. */
    List<String> shortfalls() {
        List<String> shortfalls = new ArrayList<>();
        int alone = extracts.roster.size() - extracts.inBoth.cardinality();
        if (alone > 0) {
            shortfalls.add(iso + "_other.dta lacks " + alone + " persons of " + iso + "_edu.dta, who are left out");
        }
        if (!unknownDenominations.isEmpty()) {
            shortfalls.add("the concordance of religions lacks " + Extracts.describe(unknownDenominations) + " of "
                    + iso + "_other.dta; these persons are left out");
        }
        if (!extracts.roster.years().equals(Countries.samples(iso))) {
            shortfalls.add("the extracts of " + iso + " hold the censuses " + extracts.roster.years()
                    + ", where the authors' hold " + Countries.samples(iso));
        } else if (!List.copyOf(censuses).equals(Countries.censuses(iso))) {
            shortfalls.add("the extracts of " + iso + " give religion for " + censuses + ", where the paper has it for "
                    + Countries.censuses(iso));
        }
        return shortfalls;
    }
}
