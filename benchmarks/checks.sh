# Checks a CSV and a .dta file of ten times the heap: benchmarks/run checks [HEAP-IN-MB]
on_module replication-maven-plugin org.replication.plugin.inputs.ChecksBenchmark "$@"
