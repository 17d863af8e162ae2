# The CPU time of a figure in all its formats. See docs/benchmarks/exhibits.md.
on_module src/replication-exhibits org.replication.exhibits.ExhibitsBenchmark "$@"
