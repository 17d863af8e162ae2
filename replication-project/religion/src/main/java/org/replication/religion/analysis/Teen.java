package org.replication.religion.analysis;

import org.replication.religion.census.Person;
import org.replication.religion.census.Religion;

/** One row of the gap regressions, kept small because there are seven million. */
final class Teen {
    /**
     * The teenagers of one district, birth decade and religion.
     *
     * @param cohort numbers the combinations of country and decade
     * @param locality numbers the combinations of country and district, the unknown district included
     * @param literateOld the share of them whose old generation completed primary school
     */
    record Peers(Similarity.Cell cell, Religion religion, int cohort, int locality, Mean literateOld) {}

    private final Peers peers;
    private final short[] controls;
    private final int province;
    private final int ethnicGroup;
    private final byte age;
    private final byte male;
    private final boolean literate;
    private final byte oldAttainment;
    private final byte parentsAttainment;

    Teen(Person person, Peers peers, short[] controls) {
        this.peers = peers;
        this.controls = controls;
        province = person.place().province();
        ethnicGroup = person.ethnicGroup();
        age = (byte) person.age();
        male = (byte) person.male();
        literate = person.own().literate();
        oldAttainment = (byte) person.old().attainment();
        parentsAttainment = (byte) person.kin().parentsAttainment();
    }

    Peers peers() {
        return peers;
    }

    String iso() {
        return peers.cell().iso();
    }

    int control(Control control) {
        return controls[control.index()];
    }

    /** Numbers the rural, urban and unknown parts of every district. */
    int neighbourhood() {
        return 3 * peers.locality() + control(Control.URBAN) + 1;
    }

    int province() {
        return province;
    }

    int ethnicGroup() {
        return ethnicGroup;
    }

    int age() {
        return age;
    }

    int male() {
        return male;
    }

    boolean literate() {
        return literate;
    }

    int oldAttainment() {
        return oldAttainment;
    }

    int parentsAttainment() {
        return parentsAttainment;
    }
}
