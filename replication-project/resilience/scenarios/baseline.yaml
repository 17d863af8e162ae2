# Every setting, at the paper's value. A scenario needs only the lines that it changes; it takes the others from
# the paper, not from this file. To try a policy, copy a file in this folder under a new name and run mvn verify.
title: Baseline

income_elasticity_eta: 1.5        # elasticity of marginal utility
discount_rate_rho: 0.06
axfin_impact: 0.1                 # share of income that counts as diversified for those who save at a bank
reduction_vul: 0.2                # cut in vulnerability from full early warning
fa_threshold: 0.99                # cap on the fraction of a quintile that is affected
resolution: 0.2                   # population share of an income group; the data allow only quintiles
hazard_protection: FLOPROS        # or None
no_exposure_bias: false           # true exposes all quintiles alike

# Support after a disaster
pds_variant: "no"                 # or unif_poor, proportional
covered_loss_share: 0
pds_targeting: perfect            # or data
pds_borrowing_ability: unlimited  # or lending_rate, data
pds_lending_rate: 0.05            # the budget as a share of GDP, if it is limited
pds_scope: all                    # or a list such as [q1, q2]

# Policy levers. A number alone is a factor for all quintiles.
liquidity: {factor: 1, quintiles: all}
diversification: {factor: 1, quintiles: all}             # scales the share of income that is NOT diversified
diversification_floor: {share: 0, quintiles: all}
inequality: 1                                            # scales each income share's distance from 20%
income: {factor: 1, quintiles: all}
self_employment: 1
vulnerability: {factor: 1, quintiles: all, form: plain}  # form: total scales the sum over all five quintiles
exposure: {factor: 1, quintiles: all, form: plain}       #   by changing only the listed ones

# The search for recovery rates
search: paper                     # or exact, for the true optimum
search_tolerance: 0.01
min_recovery_rate: 0.05           # a year
max_recovery_rate: 100
horizon_years: 50
