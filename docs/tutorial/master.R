source("code/01_clean.R")
source("code/02_fit.R")
source("code/03_figure.R")
