# Fixed-effect fits on one thread: benchmarks/run stats [fits] [wide] [hard] [repeats] [scale]. The last needs 7 GB.
on_module src/replication-stats -XX:+UseSerialGC -Xms2g -Xmx7g org.replication.stats.StatsBenchmark "$@"
