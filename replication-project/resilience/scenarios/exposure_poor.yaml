# baseline.yaml lists every setting.
title: Exposure 5% lower, through the poorest
exposure: {factor: 0.95, quintiles: [q1], form: total}
