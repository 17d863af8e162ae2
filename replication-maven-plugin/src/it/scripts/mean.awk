BEGIN { FS = "," }
NR > 1 { sum += $2 }
END { print "mean\n" sum / (NR - 1) > out }
