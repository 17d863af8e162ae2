package org.replication.religion.census;

import static org.replication.religion.census.Codes.MISSING;

/**
 * What someone does for a living.
 *
 * @param industry 1 agriculture, 2 mining, 3 manufacturing, 4 utilities, 5 construction, 6 services
 * @param occupation the ISCO major group, up to 10 for the armed forces
 */
public record Work(int industry, int occupation) {
    public static Work fromIpums(int indgen, int occisco) {
        int industry = switch (indgen) {
            case 10, 20, 30, 40, 50 -> indgen / 10;
            case 60, 70, 80, 90, 100, 110, 111, 112, 113, 114, 120 -> 6;
            default -> MISSING;
        };
        return new Work(industry, occisco < 11 ? occisco : MISSING);
    }
}
