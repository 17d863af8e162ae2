package org.replication.dust.data;

import java.util.Arrays;
import java.util.Locale;

/** The sites that Figure ED2b draws. The file gives only their codes; the names follow from their coordinates. */
public enum Site {
    KNO("Kano"),
    NMY("Niamey"),
    BFS("Northern Burkina Faso"),
    BMK("Bamako"),
    DKR("East of Dakar"),
    NRB("Nairobi");

    private final String place;

    Site(String place) {
        this.place = place;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String place() {
        return place;
    }

    public static boolean isDrawn(String code) {
        return Arrays.stream(values()).anyMatch(site -> site.code().equals(code));
    }
}
