# Arguments: a file of five columns of doubles, the estimator, and the number of runs.
arguments <- commandArgs(trailingOnly = TRUE)
values <- matrix(readBin(arguments[1], "double", file.size(arguments[1]) / 8, endian = "big"), ncol = 5)
panel <- data.frame(
  y = values[, 1], x1 = values[, 2], x2 = values[, 3], a = as.integer(values[, 4]), b = as.integer(values[, 5])
)
rm(values)
fixest::setFixest_nthreads(1)
fixest::setFixest_notes(FALSE)

estimate <- switch(arguments[2],
  ols = function() fixest::feols(y ~ x1 + x2 | a + b, panel, cluster = ~a),
  logit = function() fixest::feglm(y ~ x1 + x2 | a + b, panel, family = "logit", cluster = ~a)
)
fit <- estimate()
seconds <- replicate(as.integer(arguments[3]), sum(system.time(estimate())[c("user.self", "sys.self")]))
cat(sprintf("%.17g", c(median(seconds), min(seconds), coef(fit)[["x1"]], fixest::se(fit)[["x1"]])))
