package org.replication.religion.census;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The countries of the study, and the subsets that its analyses use. */
public final class Countries {
    /** The censuses that asked about religion, by ISO code. */
    private static final Map<String, Country> STUDY = study(
            new Country("BEN", "Benin", List.of(1992, 2002, 2013)),
            new Country("BFA", "Burkina Faso", List.of(1996, 2006)),
            new Country("BWA", "Botswana", List.of(2001, 2011)),
            new Country("CMR", "Cameroon", List.of(2005)),
            new Country("EGY", "Egypt", List.of(1986, 1996, 2006)),
            new Country("ETH", "Ethiopia", List.of(1984, 1994, 2007)),
            new Country("GHA", "Ghana", List.of(2000, 2010)),
            new Country("GIN", "Guinea", List.of(1983, 1996, 2014)),
            new Country("LBR", "Liberia", List.of(2008)),
            new Country("MLI", "Mali", List.of(2009)),
            new Country("MOZ", "Mozambique", List.of(2007)),
            new Country("MUS", "Mauritius", List.of(1990, 2000, 2011)),
            new Country("MWI", "Malawi", List.of(1998, 2008)),
            new Country("NGA", "Nigeria", List.of(2010)),
            new Country("RWA", "Rwanda", List.of(1991, 2002, 2012)),
            new Country("SEN", "Senegal", List.of(1988, 2002, 2013)),
            new Country("SLE", "Sierra Leone", List.of(2004)),
            new Country("TGO", "Togo", List.of(1970, 2010)),
            new Country("UGA", "Uganda", List.of(1991, 2002, 2014)),
            new Country("ZAF", "South Africa", List.of(1996, 2001, 2016)),
            new Country("ZMB", "Zambia", List.of(2000, 2010)));

    /** Those whose censuses ask how long ago a person moved. */
    public static final Set<String> MOVERS =
            Set.of("BEN", "CMR", "EGY", "ETH", "GHA", "GIN", "MLI", "MWI", "RWA", "TGO", "UGA", "ZAF", "ZMB");

    /** Those whose ethnic groups the paper analyses. */
    public static final Set<String> ETHNICITY = Set.of(
            "BEN", "BFA", "BWA", "ETH", "GHA", "LBR", "MLI", "MOZ", "MWI", "SEN", "SLE", "TGO", "UGA", "ZAF", "ZMB");

    /** Censuses that did not ask about religion, but count towards the quality of places and the list of districts. */
    private static final Map<String, List<Integer>> UNASKED = Map.ofEntries(
            Map.entry("BEN", List.of(1979)),
            Map.entry("BFA", List.of(1985)),
            Map.entry("BWA", List.of(1981, 1991)),
            Map.entry("CMR", List.of(1976, 1987)),
            Map.entry("GHA", List.of(1984)),
            Map.entry("LBR", List.of(1974)),
            Map.entry("MLI", List.of(1987, 1998)),
            Map.entry("MOZ", List.of(1997)),
            Map.entry("MWI", List.of(1987)),
            Map.entry("NGA", List.of(2006, 2007, 2008, 2009)),
            Map.entry("TGO", List.of(1960)),
            Map.entry("ZAF", List.of(2007, 2011)),
            Map.entry("ZMB", List.of(1990)));

    private static final Set<String> LATE = Set.of("LBR", "MLI", "NGA", "TGO");

    private record Country(String iso, String name, List<Integer> censuses) {}

    private Countries() {}

    private static Map<String, Country> study(Country... countries) {
        Map<String, Country> byIso = new TreeMap<>();
        Arrays.stream(countries).forEach(country -> byIso.put(country.iso(), country));
        return byIso;
    }

    /** The 21 ISO codes, in alphabetical order. */
    public static List<String> all() {
        return List.copyOf(STUDY.keySet());
    }

    public static String name(String iso) {
        Country country = STUDY.get(iso);
        return country == null ? iso : country.name();
    }

    /** The years of the paper's censuses. */
    public static List<Integer> censuses(String iso) {
        Country country = STUDY.get(iso);
        return country == null ? List.of() : country.censuses();
    }

    /** The years of all the samples in the authors' extracts. */
    public static List<Integer> samples(String iso) {
        return Stream.concat(censuses(iso).stream(), UNASKED.getOrDefault(iso, List.of()).stream())
                .sorted()
                .toList();
    }

    /** The birth decade on which countries are compared: the 1990s where no census saw the 1980s cohort at 14 to 18. */
    public static int referenceCohort(String iso) {
        return LATE.contains(iso) ? 1990 : 1980;
    }
}
