# baseline.yaml lists every setting.
title: Self-employment 10% lower
self_employment: 0.9
