package org.replication.dust.analysis;

/** The four placebo tests. Each shuffles one of the two factors of an instrument across births. */
enum Placebo {
    DUST_TIME("dust", true, "beta_dust_timing", 0.002),
    DUST_SPACE("dust", false, "beta_dust_share", 0.0005),
    RAIN_TIME("rain", true, "beta_rain_timing", 0.005),
    RAIN_SPACE("rain", false, "beta_dust_share_rain", 0.001);

    final String instrument;
    final boolean overTime;
    /** The name of its draws in the authors' files. */
    final String series;

    final double binWidth;

    Placebo(String instrument, boolean overTime, String series, double binWidth) {
        this.instrument = instrument;
        this.overTime = overTime;
        this.series = series;
        this.binWidth = binWidth;
    }

    String shuffled() {
        return overTime ? instrument + "_bod_post" : "dust_share";
    }

    String kept() {
        return overTime ? "dust_share" : instrument + "_bod_post";
    }
}
