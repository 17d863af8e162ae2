# baseline.yaml lists every setting.
title: Insurance for 20% of losses
pds_variant: proportional
covered_loss_share: 0.2
