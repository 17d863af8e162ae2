# The 1,000 bootstrap fits of the dust study's cell regression: benchmarks/run dust [FOLDER OF THE STUDY'S DATA]
on_module replication-project/dust -Xmx4g org.replication.dust.analysis.CellBootstrapBenchmark "$@"
