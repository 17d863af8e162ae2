# baseline.yaml lists every setting.
title: No savings
liquidity: 0
