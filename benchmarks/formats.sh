# Reads a .dta and a CSV file beside pandas: benchmarks/run formats [ROWS [RUNS]]
on_module src/replication-formats -Dpython="${PYTHON:-/usr/bin/python3}" org.replication.formats.FormatsBenchmark "$@"
