package org.replication.religion.preprocess;

import static org.replication.religion.census.Codes.MISSING;
import static org.replication.religion.census.Codes.known;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.religion.census.EthnicGroups;
import org.replication.religion.census.Role;

/** A country's IPUMS extracts, joined: a column of codes for each variable, with rows in the order of the roster. */
final class Extracts {
    final Roster roster;
    final double[] weight;
    final short[] mother;
    final short[] father;
    final short[] related;
    final short[] age;
    final short[] attainment;
    final short[] attainmentDetail;
    final short[] schooling;
    final short[] rwandanSchooling;
    final short[] sex;
    final short[] urban;
    final short[] denomination;
    final short[] occupation;
    final short[] industry;

    /** The rows that the second extract has too. */
    final BitSet inBoth;

    /** These two are empty while their extracts have not been read. */
    private int[] ethnicGroup = new int[0];

    private short[] yearsSinceMove = new short[0];

    Extracts(String iso, DataFile educationFile, DataFile otherFile) throws IOException {
        Extract education = new Extract(educationFile, MISSING);
        roster = education.roster();
        weight = new double[roster.size()];
        List<String> wanted = new ArrayList<>(List.of("momloc", "poploc", "related", "age", "edattain", "edattaind"));
        if (!Set.of("EGY", "MOZ").contains(iso)) {
            wanted.add("yrschool");
        }
        if (iso.equals("RWA")) {
            wanted.add("rw1991a_edattan");
        }
        List<short[]> first = education.codes(roster, wanted, weight).columns();
        mother = first.get(0);
        father = first.get(1);
        related = first.get(2);
        age = first.get(3);
        attainment = first.get(4);
        attainmentDetail = first.get(5);
        schooling = first.size() > 6 ? first.get(6) : new short[0];
        rwandanSchooling = first.size() > 7 ? first.get(7) : new short[0];
        checkRelationships(educationFile);

        Extract.Joined other = new Extract(otherFile, MISSING)
                .codes(roster, List.of("sex", "urban", "religiond", "occisco", "indgen"));
        inBoth = other.found();
        sex = other.columns().get(0);
        urban = other.columns().get(1);
        denomination = other.columns().get(2);
        occupation = other.columns().get(3);
        industry = other.columns().get(4);
    }

    private void checkRelationships(DataFile file) {
        Map<Integer, Integer> unlisted = new TreeMap<>();
        for (int code : related) {
            if (!Role.isListed(code)) {
                unlisted.merge(code, 1, Integer::sum);
            }
        }
        if (!unlisted.isEmpty()) {
            throw new StepException(file.path() + ", variable related: the method gives no generation to "
                    + describe(unlisted) + ". IPUMS may have added codes since the paper."
                    + " Recode them to the nearest of those listed in docs/studies/religion.md.");
        }
    }

    /** Such as "code 4120 (3 persons), code 4130 (1 person)". */
    static String describe(Map<Integer, Integer> personsByCode) {
        String first = personsByCode.entrySet().stream()
                .limit(8)
                .map(entry -> (known(entry.getKey()) ? "code " + entry.getKey() : "the empty code") + " ("
                        + entry.getValue() + (entry.getValue() == 1 ? " person)" : " persons)"))
                .collect(Collectors.joining(", "));
        return personsByCode.size() > 8 ? first + " and " + (personsByCode.size() - 8) + " more codes" : first;
    }

    void readEthnicity(DataFile file, Map<Integer, EthnicGroups.Question> questions) throws IOException {
        Map<Integer, EthnicGroups.Question> asked = new TreeMap<>(questions);
        asked.keySet().retainAll(roster.years());
        List<String> variables = asked.values().stream()
                .map(EthnicGroups.Question::variable)
                .distinct()
                .toList();
        ethnicGroup = new int[roster.size()];
        Arrays.fill(ethnicGroup, MISSING);
        new Extract(file, MISSING)
                .join(
                        roster,
                        variables,
                        (rows, values) -> asked.forEach((year, question) -> {
                            int[] codes = values.get(variables.indexOf(question.variable()));
                            int first = roster.start(year);
                            int end = roster.start(year + 1);
                            for (int i = 0; i < rows.length; i++) {
                                if (rows[i] >= first && rows[i] < end) {
                                    ethnicGroup[rows[i]] = question.groups().getOrDefault(codes[i], MISSING);
                                }
                            }
                        }));
    }

    void readMoves(DataFile file, String iso) throws IOException {
        String variable = iso.equals("ZAF") ? "migyrs2" : "migyrs1";
        yearsSinceMove = new Extract(file, MISSING)
                .codes(roster, List.of(variable))
                .columns()
                .get(0);
    }

    boolean hasEthnicity() {
        return ethnicGroup.length > 0;
    }

    boolean hasMoves() {
        return yearsSinceMove.length > 0;
    }

    int ethnicGroup(int row) {
        return hasEthnicity() ? ethnicGroup[row] : MISSING;
    }

    int yearsSinceMove(int row) {
        return hasMoves() && yearsSinceMove[row] <= 95 ? yearsSinceMove[row] : MISSING;
    }

    Education education(int row) {
        return Education.of(
                attainment[row],
                attainmentDetail[row],
                schooling.length == 0 ? MISSING : schooling[row],
                rwandanSchooling.length == 0 ? MISSING : rwandanSchooling[row]);
    }
}
