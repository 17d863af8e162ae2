# baseline.yaml lists every setting.
title: Exposure 5% lower, for everyone
exposure: {factor: 0.95, quintiles: all, form: total}
