package org.replication.religion.preprocess;

import static org.replication.religion.census.Codes.known;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.replication.religion.census.Cohabitation;
import org.replication.religion.census.Kin;
import org.replication.religion.census.Profile;
import org.replication.religion.census.Role;
import org.replication.religion.census.Work;

/** Finds each member's old generation: parents, and other relatives of their generation or age. */
final class Household {
    /** One member, with the age also as the census recorded it, 999 included. */
    record Member(int number, int recordedAge, Role role, Profile own, Work work) {}

    private final List<Member> members;

    /** Only these can be anybody's elders by kinship or age, which keeps barracks and hostels cheap. */
    private final List<Member> family;

    /** The old generation of the member at hand. */
    private final List<Member> old;

    Household(List<Member> members) {
        this.members = members;
        family = new ArrayList<>(members.size());
        old = new ArrayList<>(4);
        for (Member member : members) {
            if (member.role().family()) {
                family.add(member);
            }
        }
    }

    Kin kinOf(Member person) {
        old.clear();
        if (person.role().family()) {
            for (int at = 0; at < family.size(); at++) {
                Member other = family.get(at);
                if (other.number() != person.number() && isElder(person, other)) {
                    old.add(other);
                }
            }
        }
        Cohabitation cohabitation = Cohabitation.of(person.role(), distinctByAgeAndRelation(old));
        Profile mother = addParent(person, person.role().mother());
        Profile father = addParent(person, person.role().father());
        boolean withRelative = cohabitation != Cohabitation.NOBODY || family.size() >= 2;
        return new Kin(Elders.profile(old), Elders.work(old), mother, father, cohabitation, withRelative);
    }

    private static boolean isElder(Member person, Member other) {
        if (person.role().follows(other.role())) {
            return true;
        }
        int age = person.own().age();
        return isJudgedByAge(person, other) && known(age) && other.own().aged(age + 15, age + 40);
    }

    /** Relatives whose generation is known to be earlier are judged by that alone. */
    private static boolean isJudgedByAge(Member person, Member other) {
        Role own = person.role();
        Role theirs = other.role();
        return own.family()
                && theirs.family()
                && (!own.hasGeneration() || !theirs.hasGeneration() || theirs.generation() >= own.generation());
    }

    private Profile addParent(Member person, int pointer) {
        Member parent = numbered(pointer);
        if (parent == null) {
            return Profile.NOBODY;
        }
        // In the authors' code, an age test that cannot be made overrides the pointer.
        boolean undecided = isJudgedByAge(person, parent)
                && !(known(person.own().age()) && known(parent.own().age()));
        boolean counted = pointer == person.number();
        for (int at = 0; at < old.size(); at++) {
            counted |= old.get(at).number() == pointer;
        }
        if (!undecided && !counted) {
            old.add(parent);
        }
        return parent.own();
    }

    private @Nullable Member numbered(int number) {
        if (number <= 0) {
            return null;
        }
        if (number <= members.size() && members.get(number - 1).number() == number) {
            return members.get(number - 1);
        }
        return members.stream()
                .filter(member -> member.number() == number)
                .findFirst()
                .orElse(null);
    }

    /** The authors count in this way, so two co-wives of the same age are one elder. */
    private static int distinctByAgeAndRelation(List<Member> elders) {
        int distinct = 0;
        for (int i = 0; i < elders.size(); i++) {
            Member elder = elders.get(i);
            boolean seen = false;
            for (int j = 0; j < i && !seen; j++) {
                seen = elders.get(j).recordedAge() == elder.recordedAge()
                        && elders.get(j).role().related() == elder.role().related();
            }
            distinct += seen ? 0 : 1;
        }
        return distinct;
    }
}
