package org.replication.mortality.preprocess;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.replication.api.StepException;
import org.replication.mortality.Correction;
import org.replication.mortality.preprocess.SurveyFiles.Role;

/** The item matrices were worked out from the specification; their scores come from R 4.2's prcomp(scale. = TRUE). */
class WealthTest {
    private static SmallSurvey withWealthFile(String cleaning) {
        return new SmallSurvey("wealth_source=wi_file extra_household_key=ssect=shsec cleaning=" + cleaning)
                .women("v002=1 ssect=1", "v002=1 ssect=2", "v002=2 ssect=1")
                .file(
                        Role.MEMBERS,
                        "hv001=1 hv002=1 shsec=1 hhid='  1 1 1'",
                        "hv001=1 hv002=1 shsec=1 hhid='  1 1 1'",
                        "hv001=1 hv002=1 shsec=2 hhid='  1 1 2'")
                .file(Role.WEALTH, "whhid='1 1 2 ' wlthindf=2.5", "whhid='  1 1 1' wlthindf=-1");
    }

    private static String household(int number, String items) {
        return "hhid=h" + number + " hv001=1 hv002=" + number + " " + items;
    }

    @Test
    void wealthFileIsMatchedThroughTheMemberFile() {
        assertThat(withWealthFile("standard").ofWomen("wealth")).containsExactly(-1, 2.5, NaN);
    }

    @Test
    void identifiersAreNotTrimmedInEthiopiaAndNepal() {
        assertThat(withWealthFile("ethiopia").ofWomen("wealth")).containsExactly(-1, NaN, NaN);
        assertThat(withWealthFile("nepal").ofWomen("wealth")).containsExactly(-1, NaN, NaN);
    }

    /**
     * Households 1 to 5 give hv206 (1,0,0,1,0), hv207 (1,1,0,9,0), sh34c (1,0,0,1,1), water 11 (1,0,0,1,0), water 32
     * (0,1,1,0,0), floor 31 (1,0,0,1,0), crowding (2,6,4.25,1,4.25), domestic worker (1,0,0,1,0) and land (0,1,1,0,0).
     */
    @Test
    void malawiCountsMenAndDropsHouseholdsWithoutAWoman() {
        double[] scores = new SmallSurvey("survey_id=MWI1992 wealth_source=pca")
                .women(
                        "v002=1 v717=6 v150=12",
                        "v002=2 v707=1",
                        "v002=3 v717=6 v150=1",
                        "v002=4",
                        "v002=5 v707=2",
                        "v002=2",
                        "v002=7")
                .file(
                        Role.MEMBERS,
                        household(1, "hv206=1 hv207=1 sh34c=1 hv201=11 hv213=31 hv012=4 hv216=2"),
                        household(1, "hv206=0 hv201=71"),
                        household(2, "hv206=0 hv207=1 hv201=33 hv213=11 hv012=6 hv216=1"),
                        household(3, "hv201=34 hv213=11 hv012=5 hv216=0"),
                        household(4, "hv206=1 hv207=9 sh34c=1 hv201=11 hv213=31 hv012=3 hv216=3"),
                        household(5, "sh34c=1 hv213=11 hv012=2"),
                        household(6, "hv208=1 hv201=21 hv213=11 hv012=8 hv216=1"))
                .file(
                        Role.MEN,
                        "mv001=1 mv002=4 mv717=6 mv150=12",
                        "mv001=1 mv002=3 mv740=1",
                        "mv001=1 mv002=6 mv740=1")
                .ofWomen("wealth");
        assertThat(Arrays.copyOf(scores, 6))
                .containsExactly(
                        new double[] {
                            2.4412162028, -2.6064018365, -2.3611263128, 3.1553822640, -0.6290703176, -2.6064018365
                        },
                        within(1e-9));
        assertThat(scores[6]).isNaN();
    }

    /** hv206 (1,0,0,1), water 33 (0,1,0,0), water 34 (0,0,1,0), sh17 2 (1,0,1,1), land (1,0,0,0), house (1,0,0,1). */
    @Test
    void indonesiaKeepsWaterCodesApartAndHasNoCrowding() {
        var survey = new SmallSurvey("survey_id=IDN1994 wealth_source=pca")
                .women("v002=1 v740=0 s026=1", "v002=2 v740=1", "v002=3", "v002=4 s026=1")
                .file(
                        Role.MEMBERS,
                        household(1, "hv206=1 hv201=11 sh17=2 hv012=9 hv216=1"),
                        household(2, "hv201=33 sh17=1 hv012=2 hv216=1"),
                        household(3, "hv201=34 sh17=2"),
                        household(4, "hv206=1 hv201=11 sh17=2"));
        assertThat(survey.ofWomen("wealth"))
                .containsExactly(new double[] {1.8998540826, -2.2058047307, -0.8810204532, 1.1869711012}, within(1e-9));
    }

    /** hv206 (1,1,0,0,1), toilet 2 (1,0,0,0,1), and land (1,0,0,1,1) or, corrected, (0,0,1,0,0). */
    @Test
    void nigerHasItsOwnLandCode() {
        var survey = new SmallSurvey("survey_id=NER1992 wealth_source=pca extra_household_key=sstruct=shstruct")
                .women(
                        "v002=1 sstruct=1 v707=0",
                        "v002=1 sstruct=2 v707=2",
                        "v002=3 v707=1",
                        "v002=4 v707=0",
                        "v002=5 v707=0")
                .file(
                        Role.MEMBERS,
                        household(1, "shstruct=1 hv206=1 hv205=2"),
                        household(2, "hv002=1 shstruct=2 hv206=1"),
                        household(3, ""),
                        household(4, ""),
                        household(5, "hv206=1 hv205=2"));
        assertThat(survey.ofWomen("wealth"))
                .containsExactly(
                        new double[] {1.5014795439, -0.6835829666, -1.6357931546, -0.6835829666, 1.5014795439},
                        within(1e-9));
        assertThat(survey.ofWomen("wealth", Correction.NIGER_LAND))
                .containsExactly(
                        new double[] {1.3149910650, 0.2868496232, -2.0634015357, -0.8534302175, 1.3149910650},
                        within(1e-9));
    }

    @Test
    void assetsOfOtherSurveysAreNotGuessed() {
        assertThatThrownBy(() -> new SmallSurvey("wealth_source=pca").women("").clean())
                .isInstanceOf(StepException.class)
                .hasMessageContainingAll("wealth_source of XXX2005", "Write ir");
    }
}
