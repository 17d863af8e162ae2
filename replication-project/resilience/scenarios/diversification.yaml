# baseline.yaml lists every setting.
title: Undiversified income 10% lower
diversification: 0.9
