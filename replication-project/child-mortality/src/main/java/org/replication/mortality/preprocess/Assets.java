package org.replication.mortality.preprocess;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.replication.api.StepException;
import org.replication.mortality.Correction;
import org.replication.mortality.Survey;

/**
 * What enters the wealth index of a survey for which the DHS Program published none.
 *
 * @param crowding whether members per sleeping room count, and the kinds of surface water are merged
 * @param flags things that a household has if any adult's interview shows them
 */
public record Assets(List<String> binary, List<String> categorical, boolean crowding, List<Flag> flags) {
    /** The answers that a woman, or a man, must all give; none for men where they were not asked. */
    public record Flag(Map<String, Integer> woman, Map<String, Integer> man) {
        static Flag ofWomen(String variable, int code) {
            return new Flag(Map.of(variable, code), Map.of());
        }
    }

    private static final Map<String, Integer> DOMESTIC_WORKER = Map.of("v717", 6, "v150", 12);
    private static final Flag OWN_LAND = Flag.ofWomen("v707", 1);

    public static Assets of(Survey survey, Set<Correction> corrections) {
        return switch (survey.id()) {
            case "IDN1994" ->
                new Assets(
                        usualAnd(),
                        List.of("hv201", "hv213", "hv214", "hv215", "sh17"),
                        false,
                        List.of(Flag.ofWomen("v740", 0), Flag.ofWomen("s026", 1)));
            case "MDG1992" ->
                new Assets(usualAnd("sh21a1", "sh24a0"), List.of("hv201", "hv213"), true, List.of(OWN_LAND));
            case "MWI1992" ->
                new Assets(
                        usualAnd("sh34c", "sh36d"),
                        List.of("hv201", "hv213", "hv215"),
                        true,
                        List.of(
                                new Flag(DOMESTIC_WORKER, Map.of("mv717", 6, "mv150", 12)),
                                new Flag(OWN_LAND.woman(), Map.of("mv740", 1))));
            case "NER1992" ->
                new Assets(
                        usualAnd(),
                        List.of("hv201", "hv205", "hv213", "hv215"),
                        true,
                        List.of(
                                new Flag(DOMESTIC_WORKER, Map.of()),
                                corrections.contains(Correction.NIGER_LAND) ? OWN_LAND : Flag.ofWomen("v707", 0)));
            case "SEN1992" ->
                new Assets(usualAnd("sh22e"), List.of("hv201", "hv205", "hv213"), true, List.of(OWN_LAND));
            default ->
                throw new StepException(
                        survey.where("wealth_source") + " is pca, but the study lists the assets"
                                + " of five of the paper's surveys only. Write ir, which leaves wealth missing if v191 is absent.");
        };
    }

    public List<String> womenVariables() {
        return flags.stream()
                .flatMap(flag -> flag.woman().keySet().stream())
                .sorted()
                .toList();
    }

    private static List<String> usualAnd(String... extras) {
        return Stream.concat(
                        Stream.of("hv206", "hv207", "hv208", "hv209", "hv210", "hv211", "hv212"), Stream.of(extras))
                .toList();
    }
}
