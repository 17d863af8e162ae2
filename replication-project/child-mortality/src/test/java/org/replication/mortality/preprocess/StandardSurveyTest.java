package org.replication.mortality.preprocess;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.replication.api.StepException;
import org.replication.mortality.Correction;

/** Expected values are worked out from the specification of the cleaning; no outside program gave them. */
class StandardSurveyTest {
    /** 961 is January 1980, and 972 December. */
    private static final String BORN_1980 = "v010=1980 ";

    private static String sibling(int slot, String values) {
        return values.replaceAll("(mm\\d)=", "$1_0" + slot + "=") + " ";
    }

    private static SmallSurvey women(String... rows) {
        return new SmallSurvey("").women(rows);
    }

    @Test
    void expandsTwoDigitYears() {
        var survey =
                women("v007=98 v010=70 b0_01=0 b2_01=0 b0_02=0 b2_02=95", "v007=2005 v010=1980 b0_01=0 b2_01=2001");
        assertThat(survey.ofWomen("year")).containsExactly(1998, 2005);
        assertThat(survey.ofWomen("yob")).containsExactly(1970, 1980);
        assertThat(survey.ofBirths("ch_yob")).containsExactly(2000, 1995, 2001);
        assertThat(new SmallSurvey("survey_id=GAB2000")
                        .women("v007=0", "v007=1")
                        .ofWomen("year"))
                .containsExactly(2000, 2001);
    }

    @Test
    void recodesBackground() {
        var survey =
                women("v102=1 v133=89 v104=95 v438=1575", "v102=2 v133=97 v104=96 v438=9000", "v104=98", "v104=3", "");
        assertThat(survey.ofWomen("rural")).containsExactly(0, 1, NaN, NaN, NaN);
        assertThat(survey.ofWomen("edyrs")).containsExactly(89, NaN, NaN, NaN, NaN);
        assertThat(survey.ofWomen("height")).containsExactly(157.5, NaN, NaN, NaN, NaN);
        assertThat(survey.ofWomen("nonmigrant")).containsExactly(1, NaN, 0, 0, NaN);
        assertThat(survey.ofWomen("nonmigrant", Correction.UNKNOWN_ANSWERS)).containsExactly(1, NaN, NaN, 0, NaN);
    }

    @Test
    void childDeadAtUnknownAgeSurvivesUnlessCorrected() {
        var survey =
                women("b0_01=0 b4_01=1 b7_01=59 b0_02=0 b4_02=2 b7_02=60 b0_03=0 b4_03=9 b7_03=998 b0_20=0 b5_20=0");
        assertThat(survey.ofWomen("ev_u5")).containsExactly(1);
        assertThat(survey.ofBirths("male")).containsExactly(1, 0, NaN, NaN);
        assertThat(survey.ofBirths("u5")).containsExactly(1, 0, 0, 0);
        assertThat(survey.ofBirths("u5", Correction.UNKNOWN_ANSWERS)).containsExactly(1, 0, NaN, NaN);
    }

    @Test
    void countsSiblingsAndFallsBackOnDatesForTheAgeAtDeath() {
        var survey = women(BORN_1980
                + sibling(1, "mm1=1 mm2=0 mm4=900 mm7=4")
                + sibling(2, "mm1=2 mm2=0 mm4=900 mm7=98 mm8=959")
                + sibling(3, "mm1=2 mm2=0 mm4=900 mm7=98 mm8=960")
                + sibling(4, "mm1=3 mm2=1 mm4=1000 mm8=990")
                + sibling(5, "mm1=8 mm2=0 mm4=1000 mm7=0"));
        assertThat(List.of("msibs", "fsibs", "u5_msibs", "u5_fsibs", "numsibs", "u5_sibs", "flag_survival"))
                .map(name -> survey.ofWomen(name)[0])
                .containsExactly(1.0, 3.0, 1.0, 2.0, 4.0, 3.0, 0.0);
    }

    @Test
    void oneUnresolvedSiblingRemovesAWomanButTwoInOneCellDoNot() {
        String unknown = "mm1=1 mm2=8 mm4=900";
        var survey = women(
                BORN_1980 + sibling(1, unknown),
                BORN_1980 + sibling(1, unknown) + sibling(2, "mm1=1 mm2=0 mm4=910"),
                BORN_1980 + sibling(1, unknown) + sibling(2, "mm1=2 mm2=0 mm4=910"));
        assertThat(survey.ofWomen("flag_survival")).containsExactly(1, 0, 1);
        assertThat(survey.ofWomen("flag_survival", Correction.INCOMPLETE_SIBLINGS))
                .containsExactly(1, 1, 1);
    }

    @Test
    void undatedSiblingsRemoveAWomanWhenAnyCountOfThemIsOne() {
        String alive = "mm1=1 mm2=1";
        var survey = women(
                BORN_1980 + sibling(1, alive),
                BORN_1980 + sibling(1, alive) + sibling(2, alive),
                BORN_1980 + sibling(1, alive) + sibling(2, "mm1=1 mm2=0 mm7=3"),
                BORN_1980 + sibling(1, "mm1=1 mm2=0 mm7=0") + sibling(2, "mm1=1 mm2=0 mm7=3"));
        assertThat(survey.ofWomen("flag_birthyear")).containsExactly(1, 0, 1, 1);
        assertThat(survey.ofWomen("numsibs")).containsOnly(0);
        assertThat(survey.ofWomen("flag_birthyear", Correction.INCOMPLETE_SIBLINGS))
                .containsOnly(1);
    }

    @Test
    void decemberFallsInTheNextYearUnlessCorrected() {
        var survey = women(BORN_1980 + sibling(1, "mm1=1 mm2=8 mm4=961") + sibling(2, "mm1=1 mm2=8 mm4=972"));
        assertThat(survey.ofWomen("flag_survival")).containsExactly(1);
        assertThat(survey.ofWomen("flag_survival", Correction.DECEMBER_BIRTHS)).containsExactly(0);
    }

    @Test
    void firstClaimToADaughterHoldsWithinHerHousehold() {
        var survey = new SmallSurvey("mother_link=yes extra_household_key=sstruct")
                .women(
                        "v002=1 sstruct=1 v003=2 b16_01=0 b16_20=5",
                        "v002=1 sstruct=1 v003=2 b16_01=6",
                        "v002=1 sstruct=1 v003=3 b16_01=5",
                        "v002=1 sstruct=1 v003=5",
                        "v002=1 sstruct=1 v003=6",
                        "v002=1 sstruct=2 v003=5");
        assertThat(survey.ofWomen("mother_line")).containsExactly(NaN, NaN, NaN, 2, NaN, NaN);
    }

    @Test
    void twoMothersOnOneLineLoseTheirPair() {
        var survey = new SmallSurvey("mother_link=yes")
                .women(
                        "v002=1 v003=2 v012=40 v005=1 b16_01=3 b16_02=4 b0_03=0 b7_03=1",
                        "v002=1 v003=3 v012=15 v005=1",
                        "v002=1 v003=4 v012=19 v005=3",
                        "v002=2 v003=2 v012=40 v005=1 b16_01=3",
                        "v002=2 v003=2 v012=41 v005=1",
                        "v002=2 v003=3 v012=17 v005=1");
        var pairs = new Samples(List.of(survey.survey()), List.of(survey.clean())).pairs();
        assertThat(pairs.values("mother_u5")).containsExactly(1, 1);
        assertThat(pairs.values("w")).containsExactly(0.5, 1.5);
    }

    @Test
    void namesTheRowAndVariableAtFault() {
        assertThatThrownBy(() -> women("v005=1", "v005=-4").clean())
                .isInstanceOf(StepException.class)
                .hasMessageContainingAll("row 2", "v005", "-4");
        assertThatThrownBy(() -> new SmallSurvey("cleaning=standart"))
                .isInstanceOf(StepException.class)
                .hasMessageContainingAll("surveys.csv", "XXX2005", "standard, ethiopia", "standart");
        assertThatThrownBy(() -> Correction.named(List.of("Q1")))
                .isInstanceOf(StepException.class)
                .hasMessageContaining("incomplete-siblings");
    }
}
