source("code/model.R")
fit <- fit_line(read.csv("derived/sample.csv"))
dir.create("results", showWarnings = FALSE)
write.csv(data.frame(term = names(coef(fit)), estimate = coef(fit)), "results/fit.csv", row.names = FALSE)
