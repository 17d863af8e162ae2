package org.replication.mortality.preprocess;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replication.mortality.Correction;
import org.replication.mortality.preprocess.SurveyFiles.Role;

/** No outside reference covers these surveys: expected values are worked out from the specification. */
class SpecialSurveysTest {
    private static double[] firstWoman(SmallSurvey survey, String variables) {
        var women = survey.clean().women();
        return Stream.of(variables.split(" "))
                .mapToDouble(name -> women.values(name)[0])
                .toArray();
    }

    /**
     * A sibling's date shows only in the cell that it falls in. Two unresolved brothers keep a woman if both were born
     * in her year, 1975, which the codes 900 to 911 are; a month more on either side parts them.
     */
    @ParameterizedTest
    @CsvSource({
        "ethiopia, 2005, 1997, 1967, 1990, 808, 1998",
        "ethiopia, 2016, 2008, 1967, 3, 808, 2011",
        "nepal, 1996, 52, 32, 45, 381, 1988",
        "nepal, 2006, 2063, 2032, 2057, 1581, 2000",
        "nepal, 2016, 2073, 2032, 2067, 1581, 2010",
        "afghanistan2015, 2015, 1394, 1354, 1384, 645, 2005"
    })
    void convertsCalendars(String cleaning, int year, int v007, int v010, int b2, int firstMonth, int childYear) {
        String woman = "v007=" + v007 + " v010=" + v010 + " mm1_01=1 mm2_01=8 mm1_02=1 mm2_02=8 ";
        var survey = new SmallSurvey("cleaning=" + cleaning + " year_table_a1=" + year)
                .women(
                        woman + "mm4_01=" + firstMonth + " mm4_02=" + (firstMonth + 11) + " b0_01=0 b2_01=" + b2,
                        woman + "mm4_01=" + (firstMonth - 1) + " mm4_02=" + firstMonth,
                        woman + "mm4_01=" + firstMonth + " mm4_02=" + (firstMonth + 12));
        assertThat(firstWoman(survey, "year yob")).containsExactly(year, 1975);
        assertThat(survey.ofBirths("ch_yob")).containsExactly(childYear);
        assertThat(survey.ofWomen("flag_survival")).containsExactly(0, 1, 1);
    }

    @Test
    void residenceAndHeightDifferByCountry() {
        String woman = "v104=95 v438=9999";
        assertThat(firstWoman(new SmallSurvey("cleaning=nepal").women(woman), "nonmigrant height"))
                .containsExactly(1, NaN);
        assertThat(firstWoman(new SmallSurvey("cleaning=ethiopia").women(woman), "nonmigrant height"))
                .containsExactly(NaN, NaN);
        assertThat(firstWoman(new SmallSurvey("cleaning=afghanistan2015").women(woman), "nonmigrant height"))
                .containsExactly(NaN, 999.9);
    }

    @Test
    void nepalLosesTheTenthSibling() {
        var survey = new SmallSurvey("cleaning=nepal")
                .women("v010=2032 mm1_09=1 mm2_09=1 mm4_09=1500 mm1_10=1 mm2_10=0 mm4_10=1600 mm7_10=1");
        assertThat(firstWoman(survey, "numsibs u5_sibs")).containsExactly(1, 0);
        assertThat(survey.ofWomen("u5_sibs", Correction.NEPAL_SIBLINGS)).containsExactly(1);
    }

    @Test
    void afghanistan2010() {
        var survey = new SmallSurvey("cleaning=afghanistan2010 wealth_source=household_file mother_link=yes")
                .women(
                        "qhclust=7 qhnumber=3 qline=2 qweight=5 qintyg=2010 q103=35 q102yg=9998 qtype=2 q104=2 q106=99 q310=99"
                                + " q316_01=1 q317yg_01=1994 q315_01=2 q321_01=4 q316_24=1 q317yg_24=9998 q315_24=1 q323c_24=3"
                                + " q605_01=8 q606_01=2 q607c_01=600 q611_01=98 q610c_01=659 q605_02=9 q606_02=1 q607c_02=600"
                                + " q605_10=1 q606_10=2 q607c_10=700 q611_10=0 q605_11=1 q606_11=8 q607c_11=700",
                        "qhclust=7 qhnumber=3 qline=4 q103=16 q102yg=1993 q104=1 q106=6",
                        "q102yg=1975 q605_01=1 q606_01=8 q607c_01=644 q605_02=1 q606_02=8 q607c_02=645")
                .file(Role.HOUSEHOLDS, "qhclust=7 qhnumber=3 qhwlthf=-1.5");
        assertThat(firstWoman(survey, "smpwt year age yob rural edyrs evborn wealth ev_u5 height nonmigrant"))
                .containsExactly(5, 2010, 35, 1975, 1, 0, 0, -1.5, 1, NaN, NaN);
        assertThat(firstWoman(survey, "fsibs u5_fsibs msibs u5_msibs")).containsExactly(1, 1, 2, 0);
        assertThat(survey.ofWomen("yob")).containsExactly(1975, 1993, 1975);
        assertThat(survey.ofWomen("edyrs")).containsExactly(0, 6, NaN);
        assertThat(survey.ofWomen("mother_line")).containsExactly(NaN, 2, NaN);
        assertThat(survey.ofWomen("flag_survival")).containsExactly(0, 0, 1);
        assertThat(survey.ofBirths("ch_yob")).containsExactly(1994, NaN);
        assertThat(survey.ofBirths("male")).containsExactly(0, 1);
        assertThat(survey.ofWomen("u5_msibs", Correction.AFGHANISTAN_SIBLINGS)).startsWith(1);
        assertThat(survey.ofWomen("flag_survival", Correction.AFGHANISTAN_SIBLINGS))
                .startsWith(1);
        assertThat(survey.ofWomen("fsibs", Correction.UNKNOWN_ANSWERS)).startsWith(0);
    }

    @Test
    void bangladesh2001() {
        var survey = new SmallSurvey("cleaning=bangladesh2001 wealth_source=household_file mother_link=yes")
                .women(
                        "qregion=1 qcluster=7 qnumber=3 qline=2 qweight=5 qinty=2001 q106=31 qtype2=1 q109=1 q109b=4 q308=2"
                                + " q313_01=1 q315y_01=1985 q314_01=9 q319_01=4 q313_24=1 q315y_24=1990 q314_24=1 q320c_24=59"
                                + " q205_01=2 q206_01=2 q207c_01=800 q209_01=2 q205_02=3 q206_02=1 q207c_02=800"
                                + " q205_12=1 q206_12=2 q207c_12=900 q208c_12=901",
                        "qregion=2 qcluster=7 qnumber=3 qline=4 q109=2",
                        "qregion=1 qcluster=7 qnumber=3 qline=4 q109=1 q109b=98")
                .file(
                        Role.HOUSEHOLDS,
                        "qhregion=2 qhclust=7 qhnumber=3 qhscore=2",
                        "qhregion=1 qhclust=7 qhnumber=3 qhscore=1");
        assertThat(firstWoman(survey, "smpwt year age yob rural evborn ev_u5 numsibs u5_fsibs u5_msibs"))
                .containsExactly(5, 2001, 31, 1970, 0, 2, 1, 2, 1, 1);
        assertThat(survey.ofWomen("cluster")).containsExactly(1, 2, 1);
        assertThat(survey.ofWomen("edyrs")).containsExactly(4, 0, NaN);
        assertThat(survey.ofWomen("wealth")).containsExactly(1, 2, 1);
        assertThat(survey.ofWomen("mother_line")).containsExactly(NaN, NaN, 2);
        assertThat(survey.ofBirths("ch_yob")).containsExactly(1985, 1990);
        assertThat(survey.ofBirths("male")).containsExactly(0, 1);
    }

    @Test
    void ghana2007() {
        var survey = new SmallSurvey("cleaning=ghana2007 wealth_source=household_file mother_link=yes")
                .women(
                        "qcluster=7 qnumhh=3 qline=2 qweight=5 qinty=2007 q104=37 q103y=1970 qurbrur=2 q105=1 q107=3"
                                + " q203a=1 q203b=2 q205b=4 q207a=8 q207b=16 q219_01=1 q224y_01=1990 q223_01=2 q218_01=4"
                                + " q219_20=1 q224y_20=1995 q223_20=3 q227c_20=0"
                                + " q805_01=1 q806_01=2 q807c_01=800 q809_01=98 q808c_01=810 q805_02=2 q806_02=2 q807c_02=900 q809_02=5",
                        "qcluster=7 qnumhh=3 qline=4 q105=2")
                .file(Role.HOUSEHOLDS, "qhclust=7 qhnumber=3 qhwlthf=0.25");
        assertThat(firstWoman(survey, "smpwt year age yob rural edyrs evborn wealth ev_u5 numsibs u5_sibs"))
                .containsExactly(5, 2007, 37, 1970, 1, 3, 31, 0.25, 1, 2, 1);
        assertThat(survey.ofWomen("mother_line")).containsExactly(NaN, 2);
        assertThat(survey.ofBirths("male")).containsExactly(0, NaN);
        assertThat(survey.ofBirths("u5")).containsExactly(0, 1);
    }

    @Test
    void ghanaianWithoutBirthYearHasOnlyOlderSiblingsAndKeepsTheUndated() {
        String woman = "qinty=2007 q104=32 q103y=9998 ";
        var survey = new SmallSurvey("cleaning=ghana2007")
                .women(
                        woman + "q805_01=1 q806_01=8 q807c_01=800 q805_02=1 q806_02=8 q807c_02=1000",
                        woman + "q805_01=1 q806_01=2 q809_01=2 q805_02=1 q806_02=2 q809_02=3");
        assertThat(survey.ofWomen("flag_survival")).containsExactly(0, 0);
        assertThat(survey.ofWomen("flag_birthyear")).containsExactly(0, 0);
        assertThat(survey.ofWomen("u5_sibs")).containsExactly(0, 2);
        assertThat(survey.ofWomen("flag_survival", Correction.GHANA_BIRTH_YEAR)).containsExactly(1, 0);
        assertThat(survey.ofWomen("u5_sibs", Correction.GHANA_BIRTH_YEAR)).containsExactly(0, 0);
    }
}
