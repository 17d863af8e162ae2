package org.replication.religion.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values: the rules and the table of section 1.1 of the method. */
class EducationTest {
    @ParameterizedTest
    @CsvSource({
        "2, 212, 7, -1, 1, 7",
        "1, 120, 91, -1, 0, 3",
        "9, 120, 99, -1, 1, 3",
        "9, 999, 13, -1, 2, 13",
        "3, 312, -1, -1, 2, 14",
        "4, 999, 98, -1, 3, 16",
        "-1, -1, -1, 22, 1, 10",
        "1, 110, 2, 15, 0, 5",
        "-1, -1, -1, 30, -1, -1"
    })
    void fillsEachFromTheOther(int edattain, int edattaind, int yrschool, int rwanda, int attainment, int years) {
        assertThat(Education.of(edattain, edattaind, yrschool, rwanda)).isEqualTo(new Education(attainment, years));
    }
}
