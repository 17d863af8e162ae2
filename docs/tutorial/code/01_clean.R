points <- read.csv("data/points.csv")
dir.create("derived", showWarnings = FALSE)
write.csv(points[points$set == 1, ], "derived/sample.csv", row.names = FALSE)
