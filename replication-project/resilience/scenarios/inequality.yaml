# baseline.yaml lists every setting.
title: Income inequality 10% lower
inequality: 0.9
