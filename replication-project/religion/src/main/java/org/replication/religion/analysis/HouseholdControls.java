package org.replication.religion.analysis;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.replication.religion.census.Cohabitation;
import org.replication.religion.census.Kin;
import org.replication.religion.census.Person;
import org.replication.religion.census.Role;

/** Works out the {@link Control}s of a household's teenagers from all its members. */
final class HouseholdControls {
    private final int size;
    private final List<Person> family;
    private final int youngest;
    private final int multigenerational;

    HouseholdControls(List<Person> members) {
        size = members.size();
        family = new ArrayList<>(size);
        int least = Integer.MAX_VALUE;
        for (Person member : members) {
            if (member.role().family()) {
                family.add(member);
            }
            least = known(member.age()) ? Math.min(least, member.age()) : least;
        }
        youngest = least;
        multigenerational = multigenerational();
    }

    /** The values, by {@link Control#index}. */
    short[] of(Person teen) {
        Role role = teen.role();
        boolean lodgerWithParent = !role.family() && role.parentsPresent() > 0;
        int previous = lodgerWithParent ? 1 : count(other -> role.follows(other.role()));
        int olderRelatives = role.family() ? older(teen) : 0;
        int older = lodgerWithParent ? 1 : olderRelatives;
        Kin kin = teen.kin();
        short[] values = new short[Control.EACH.size()];
        for (Control control : Control.EACH) {
            int value = switch (control) {
                case HOUSEHOLD_SIZE -> size;
                case SAME_GENERATION ->
                    role.hasGeneration() ? count(other -> other.role().generation() == role.generation()) : 1;
                case SAME_AGE_GROUP -> Math.max(1, count(other -> ageGroup(other) == ageGroup(teen)));
                case PREVIOUS_GENERATION -> previous;
                case OLDER -> older;
                case PREVIOUS_GENERATION_BUT_PARENTS -> Math.max(0, previous - role.parentsPresent());
                case OLDER_BUT_PARENTS -> Math.max(0, older - role.parentsPresent());
                case MULTIGENERATIONAL -> multigenerational;
                case LIVES_WITH -> arrangement(kin.cohabitation());
                case RELATION -> relation(role.related());
                case OLD_AGE_GAP -> Control.bin(kin.old().age(), teen.age());
                case MOTHER_AGE_GAP -> Control.bin(kin.mother().age(), teen.age());
                case FATHER_AGE_GAP -> Control.bin(kin.father().age(), teen.age());
                case URBAN -> teen.urban();
                case INDUSTRY -> kin.oldWork().industry();
                case OCCUPATION -> kin.oldWork().occupation();
            };
            values[control.index()] = (short) value;
        }
        return values;
    }

    private int count(Predicate<Person> counted) {
        int count = 0;
        for (Person member : family) {
            count += counted.test(member) ? 1 : 0;
        }
        return count;
    }

    private int older(Person person) {
        return known(person.age()) ? count(other -> other.own().aged(person.age() + 15, person.age() + 40)) : 0;
    }

    /** Spans of twenty years, counted from the youngest member. */
    private int ageGroup(Person person) {
        return known(person.age()) ? (person.age() - youngest) / 20 : MISSING;
    }

    /** Judged by age where possible, then by those who have a parent present, then by all generations. */
    private int multigenerational() {
        int ageGroups = 0;
        int withParent = 0;
        int generations = 0;
        for (Person member : family) {
            ageGroups |= older(member) > 0 ? 1 << ageGroup(member) : 0;
            int generation = member.role().hasGeneration() ? 1 << (member.role().generation() + 2) : 0;
            withParent |= member.role().parentsPresent() > 0 ? generation : 0;
            generations |= generation;
        }
        if (ageGroups != 0) {
            return Integer.bitCount(ageGroups) >= 2 ? 1 : 0;
        }
        if (withParent != 0) {
            return Integer.bitCount(withParent) >= 2 ? 1 : 0;
        }
        if (generations != 0) {
            return Integer.bitCount(generations) >= 3 ? 1 : 0;
        }
        return MISSING;
    }

    /** An index into {@link Control#ARRANGEMENTS}. Whoever is in the sample lives with some elder. */
    private static int arrangement(Cohabitation cohabitation) {
        return switch (cohabitation) {
            case MOTHER_ONLY -> 0;
            case FATHER_ONLY -> 1;
            case PARENTS_ONLY -> 2;
            case OTHERS_ONLY -> 3;
            default -> 4;
        };
    }

    /** An index into {@link Control#RELATIONS}. */
    private static int relation(int related) {
        return switch (related) {
            case 3000 -> 0;
            case 3100 -> 1;
            case 3200, 3300, 5330 -> 2;
            case 4100, 4110 -> 3;
            case 2000, 2100 -> 4;
            case 4400, 4410 -> 5;
            case 5000, 5100, 5120, 5200, 5210, 5600, 5900, 9999 -> 6;
            case 1000 -> 8;
            default -> 7;
        };
    }
}
