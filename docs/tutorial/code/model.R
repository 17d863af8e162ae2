fit_line <- function(points) lm(y ~ x, data = points)
