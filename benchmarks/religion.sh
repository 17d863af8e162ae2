# Stage 1 and the gap ladder of the religion study: benchmarks/run religion [PERSONS [ROWS]]
# At full size it needs 5 GB of disk space under $TMPDIR. See docs/benchmarks/religion.md.
persons=${1:-20000000}
rows=${2:-6900000}
study=replication-project/religion
main=org.replication.religion.analysis.ScaleBenchmark
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

on_module "$study" -Xmx4g "$main" ladder "$scratch/ladder" "$rows"
rm -rf "$scratch/ladder"
classes="$study/target/test-classes:$study/target/classes:$(cat "$study/target/test-classpath.txt")"
for size in $((persons / 10)) "$persons"; do
  for part in invent persons; do
    java -Xmx4g -cp "$classes" "$main" "$part" "$scratch/$size" "$size"
  done
  rm -rf "${scratch:?}/$size"
done
