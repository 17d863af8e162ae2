# baseline.yaml lists every setting.
title: Income and liquidity 5% higher
income: 1.05
liquidity: 1.05
