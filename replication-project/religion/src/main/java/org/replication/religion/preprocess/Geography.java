package org.replication.religion.preprocess;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.replication.api.DataFile;
import org.replication.api.StepException;

/** Places a country's persons in districts, provinces and the areas between which migration is counted. */
final class Geography {
    static final String FOLDER = "{data}/raw/geo_correspondences/";

    /** The birthplace, then earlier residences in the order in which the authors' code tries them. */
    private static final List<String> ORIGINS = List.of("bpl_low", "pr_low_p", "pr_low_5", "pr_low_10", "pr_low_1");

    /** Their districts are the areas of migration. */
    private static final Set<String> COARSE = Set.of("ETH", "GIN", "RWA", "SEN", "ZMB");

    /** Every census of these is put on the districts of one year. */
    private static final Map<String, Integer> REDRAWN = Map.of("GHA", 2000, "TGO", 2010);

    /** Marks a person whom the geography file of the census lacks. */
    private static final int UNMATCHED = -2;

    record Residence(int district, int province, int area, int covariateKey) {
        static final Residence UNKNOWN = new Residence(MISSING, MISSING, MISSING, MISSING);
    }

    private final String iso;
    private final Roster roster;
    private final List<Integer> placed = new ArrayList<>();
    private final List<Residence> residences = new ArrayList<>();
    private int[] residence = new int[0];
    private int[] origin = new int[0];

    /** Nobody has a place until {@link #read} has been called. */
    Geography(String iso, Roster roster) {
        this.iso = iso;
        this.roster = roster;
    }

    /** Reads what there is among these files, which are by name, and says what is lacking. */
    void read(Map<String, DataFile> files, Consumer<String> log) throws IOException {
        Integer base = REDRAWN.get(iso);
        String redrawn = "correspondence_" + iso + "_allyears_geo_low" + base + ".rds";
        List<String> lacking = Stream.concat(
                        Crosswalks.FILES.stream(), base == null ? Stream.empty() : Stream.of(redrawn))
                .filter(name -> !files.containsKey(name))
                .toList();
        if (!lacking.isEmpty()) {
            log.accept("No geography: raw/geo_correspondences lacks " + String.join(", ", lacking));
            return;
        }
        Crosswalks crosswalks = new Crosswalks(iso, files);
        residence = new int[roster.size()];
        origin = new int[roster.size()];
        Arrays.fill(residence, UNMATCHED);
        Arrays.fill(origin, MISSING);
        if (base != null) {
            new Extract(Objects.requireNonNull(files.get(redrawn)), MISSING)
                    .join(roster, List.of("geo_low_" + base), (rows, values) -> keep(rows, values.get(0)));
        }
        for (int year : roster.years()) {
            String name = "corr_" + iso + year + ".dta";
            DataFile file = files.get(name);
            if (file != null) {
                readCensus(file, year, crosswalks, base == null);
            }
            if (file != null || base != null) {
                place(year, base == null ? year : base, crosswalks, base == null ? name : redrawn);
            } else {
                log.accept("No geography for " + year + ": raw/geo_correspondences lacks " + name);
                Arrays.fill(residence, roster.start(year), roster.start(year + 1), MISSING);
            }
        }
    }

    private void readCensus(DataFile file, int year, Crosswalks crosswalks, boolean withResidence) throws IOException {
        Extract extract = new Extract(file, year);
        boolean hasOrigins = !iso.equals("NGA") && (!iso.equals("TGO") || year == 2010);
        List<String> origins = ORIGINS.stream()
                .filter(column ->
                        hasOrigins && extract.has(column) && (!iso.equals("TGO") || column.equals("pr_low_p")))
                .toList();
        extract.join(
                roster, Stream.concat(origins.stream(), Stream.of("geo_low")).toList(), (rows, values) -> {
                    if (withResidence) {
                        keep(rows, values.get(origins.size()));
                    }
                    int[] found = new int[rows.length];
                    Arrays.fill(found, MISSING);
                    for (int column = 0; column < origins.size(); column++) {
                        Crosswalks.Crosswalk crosswalk = origins.get(column).equals("bpl_low")
                                ? crosswalks.birthplaces
                                : crosswalks.earlierResidences;
                        int[] areas = values.get(column);
                        Arrays.setAll(found, i -> known(found[i]) ? found[i] : crosswalk.unit(year, areas[i]));
                    }
                    Extract.scatter(rows, found, origin);
                });
    }

    private void keep(int[] rows, int[] areas) {
        Extract.scatter(rows, areas, residence);
    }

    /** Replaces each person's smallest area by its place in {@link #residences}. */
    private void place(int year, int crosswalkYear, Crosswalks crosswalks, String file) {
        Map<Integer, Integer> places = new HashMap<>();
        int first = roster.start(year);
        int end = roster.start(year + 1);
        int unmatched = 0;
        for (int row = first; row < end; row++) {
            if (residence[row] == UNMATCHED) {
                unmatched++;
            } else if (known(residence[row])) {
                residence[row] = places.computeIfAbsent(residence[row], smallest -> {
                    residences.add(locate(smallest, crosswalkYear, crosswalks));
                    return residences.size() - 1;
                });
            }
        }
        // An earlier census of Ghana or Togo may rightly lose many to the districts of a later one.
        if (year == crosswalkYear && unmatched > (end - first) / 2) {
            throw new Mismatch("raw/geo_correspondences/" + file + " lacks " + unmatched + " of the " + (end - first)
                    + " persons of " + iso + " " + year
                    + ", so it was made for another extract. Order the whole sample from"
                    + " IPUMS, or move the geography files away to get the country-level results alone.");
        }
        placed.add(year);
    }

    private Residence locate(int smallest, int year, Crosswalks crosswalks) {
        int key = crosswalks.districts.unit(year, smallest);
        int area = crosswalks.areas.unit(year, smallest);
        int ordinary = COARSE.contains(iso) ? area : key;
        return new Residence(
                REDRAWN.containsKey(iso) ? smallest : ordinary, crosswalks.provinces.unit(year, smallest), area, key);
    }

    /** The geography files describe other persons than the extract does. */
    static final class Mismatch extends StepException {
        private static final long serialVersionUID = 1L;

        Mismatch(String message) {
            super(message);
        }
    }

    /** The years for which there was a file. */
    List<Integer> placed() {
        return placed;
    }

    /** Whether the census has a geography file that lacks this person. */
    boolean lacks(int row) {
        return !placed.isEmpty() && residence[row] == UNMATCHED;
    }

    Residence residence(int row) {
        return placed.isEmpty() || residence[row] < 0 ? Residence.UNKNOWN : residences.get(residence[row]);
    }

    int origin(int row) {
        return placed.isEmpty() ? MISSING : origin[row];
    }
}
