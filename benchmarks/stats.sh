# Fixed-effect fits on one thread: benchmarks/run stats [fits] [wide] [hard] [repeats] [scale]. Needs 6 GB.
on_module src/replication-stats -XX:+UseSerialGC -Xms6g -Xmx6g -Xmn3600m -XX:SurvivorRatio=30 -XX:+AlwaysPreTouch \
  -Drscript="${RSCRIPT:-Rscript}" org.replication.stats.StatsBenchmark "$@"
