package org.replication.religion.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replication.religion.census.Codes.MISSING;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.replication.religion.census.Cohabitation;
import org.replication.religion.census.Kin;
import org.replication.religion.census.Profile;
import org.replication.religion.census.Religion;
import org.replication.religion.census.Role;
import org.replication.religion.census.Work;

/** Expected values: worked out from sections 1.3 to 1.6 of the method. */
class HouseholdTest {
    private final List<Household.Member> members = new ArrayList<>();

    private Household.Member add(int related, int age, int attainment, Religion religion, int mother, int father) {
        Household.Member member = new Household.Member(
                members.size() + 1,
                age,
                Role.of(related, mother, father),
                new Profile(age > 150 ? MISSING : age, attainment, 6 * attainment, religion),
                new Work(MISSING, 5 + members.size()));
        members.add(member);
        return member;
    }

    private Kin kinOf(Household.Member member) {
        return new Household(members).kinOf(member);
    }

    @Test
    void roundsAMixedCoupleDownAndBreaksTiesTowardsTheLaterReligion() {
        add(1000, 45, 1, Religion.MUSLIM, 0, 0);
        add(2000, 40, 0, Religion.CHRISTIAN, 0, 0);
        Kin kin = kinOf(add(3000, 15, 1, Religion.CHRISTIAN, 2, 1));

        assertThat(kin.old()).isEqualTo(new Profile(42, 0, 3, Religion.MUSLIM));
        assertThat(kin.oldWork()).isEqualTo(new Work(MISSING, 6));
        assertThat(kin.cohabitation()).isEqualTo(Cohabitation.PARENTS_ONLY);
    }

    @Test
    void countsCoWivesOfOneAgeOnceForCohabitationButTwiceAsElders() {
        add(1000, 50, 3, Religion.MUSLIM, 0, 0);
        add(2000, 35, 0, Religion.MUSLIM, 0, 0);
        add(2000, 35, 0, Religion.MUSLIM, 0, 0);
        Kin kin = kinOf(add(3000, 15, 0, Religion.MUSLIM, 2, 1));

        assertThat(kin.old().age()).isEqualTo(40);
        assertThat(kin.cohabitation()).isEqualTo(Cohabitation.PARENTS_ONLY);
    }

    @Test
    void leavesOutAGrandparentHoweverYoung() {
        add(1000, 50, 2, Religion.MUSLIM, 0, 0);
        Kin kin = kinOf(add(4100, 15, 0, Religion.MUSLIM, 0, 0));

        assertThat(kin.old()).isEqualTo(Profile.NOBODY);
        assertThat(kin.cohabitation()).isEqualTo(Cohabitation.NOBODY);
        assertThat(kin.withRelative()).isTrue();
    }

    @Test
    void losesALinkedParentOfUnknownAgeAmongOtherRelativesButNotAmongServants() {
        add(4900, 999, 2, Religion.MUSLIM, 0, 0);
        add(5210, 999, 1, Religion.MUSLIM, 0, 0);
        Household.Member relative = add(4900, 15, 0, Religion.MUSLIM, 1, 0);
        Household.Member servant = add(5210, 15, 0, Religion.MUSLIM, 2, 0);

        assertThat(kinOf(relative).old().attainment()).isEqualTo(MISSING);
        assertThat(kinOf(relative).mother().attainment()).isEqualTo(2);
        assertThat(kinOf(servant).old().attainment()).isEqualTo(1);
    }
}
