# baseline.yaml lists every setting.
title: Flat support, 40% of the poorest's losses
pds_variant: unif_poor
covered_loss_share: 0.4
