package org.replication.dust.data;

/** The input files, as the manifest names them. They keep their places in the authors' package. */
public final class Inputs {
    public static final String BIRTHS = "{data}/inputs/analysis_data.rds";
    public static final String LONG_RUN_MAPS = "{data}/figure_data/fig1_data.RData";
    public static final String DUST_SHARE_GRID = "{data}/figure_data/figED3_dust_share.nc";
    public static final String BORDERS = "{data}/inputs/spatial_boundaries/africa_borders.rds";
    public static final String NIGHT_LIGHTS = "{data}/inputs/nightLights/nl_pm25_cell_level_data.rds";
    public static final String DUST_PLACEBOS = "{data}/figure_data/fig2_permutation_test_coefs_dust.RData";
    public static final String RAIN_PLACEBOS = "{data}/figure_data/fig2_permutation_test_coefs_rain.RData";
    public static final String OTHER_STUDIES = "{data}/figure_data/fig3_data.csv";
    public static final String RAIN_PROJECTIONS = "{data}/inputs/rainfall_projections/GCM_rainfall_projections.rds";
    public static final String BOOTSTRAP_DRAWS = "{data}/figure_data/fig4_bootstrap_runs.RData";
    public static final String CELLS = "{data}/figure_data/fig4_cell_regression_data.rds";
    public static final String COST_PARAMETERS = "{data}/inputs/exotic_proposal_parameters/parameters.csv";
    public static final String COST_DRAWS = "{data}/figure_data/fig5_sampled_costs.rds";
    public static final String SENSITIVITY_DRAWS = "{data}/figure_data/fig5_sampled_uncertainty.rds";
    public static final String LOCATIONS = "{data}/inputs/dhs/dhs_locations.csv";
    public static final String SURVEYS = "{data}/inputs/dhs/survey_list.csv";
    public static final String BODELE = "{data}/inputs/spatial_boundaries/BodeleLocation.csv";
    public static final String DUST_STORM = "{data}/figure_data/figED2_dust_data.nc";
    public static final String LAGGED_CORRELATIONS = "{data}/figure_data/figED2_panel_b_data.RData";
    public static final String AERONET = "{data}/inputs/aeronet/aeronet_calculation_2002_2016.rds";
    public static final String PM_RASTERS = "{data}/raw/pm25/*.nc";

    private Inputs() {}
}
