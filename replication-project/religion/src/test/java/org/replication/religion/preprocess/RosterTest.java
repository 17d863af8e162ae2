package org.replication.religion.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RosterTest {
    /** Expected values: a binary search. */
    @Test
    void findsKeysInAnyOrderAndKnowsThoseItLacks() {
        SplittableRandom random = new SplittableRandom(1);
        long[] all = LongStream.generate(() ->
                        Roster.key(1990 + 10 * random.nextInt(3), 1000L * random.nextInt(3000), 1 + random.nextInt(9)))
                .distinct()
                .limit(20_000)
                .toArray();
        long[] held = Arrays.copyOf(all, 15_000);
        Roster roster = new Roster(held);

        int[] expected = Arrays.stream(all)
                .mapToInt(key -> Math.max(Roster.ABSENT, Arrays.binarySearch(held, key)))
                .toArray();
        assertThat(roster.rows(all)).isEqualTo(expected);
        assertThat(roster.rows(Arrays.copyOfRange(held, 7, 10))).containsExactly(7, 8, 9);
        assertThat(roster.years()).containsExactly(1990, 2000, 2010);
    }

    @Test
    void keepsTheLargestKeyThatIpumsCanGive() {
        Roster roster =
                new Roster(new long[] {Roster.key(Roster.LAST_YEAR, Roster.LAST_SERIAL, Roster.LAST_NUMBER), 0});

        assertThat(List.of(roster.year(1), roster.serial(1), roster.number(1)))
                .containsExactly(2300, 999_999_999_999L, 9999);
    }
}
