# What the plugin adds to a build with nothing to do, beside make and Snakemake; and how planning grows.
# Arguments: the number of steps (2000), the input's megabytes (2000), and rounds (9).
steps=${1:-2000} megabytes=${2:-2000} rounds=${3:-9}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

install_into "$scratch/repository" replication-maven-plugin
maven="mvn -B -q -Dmaven.repo.local=$scratch/repository"
version=$(basename "$scratch"/repository/org/replication/replication-maven-plugin/*/)

# study FOLDER STEPS [MEGABYTES]: one step for each of so many small files, all needing the large one, and one that gathers them.
study() {
  mkdir -p "$1/data/parts"
  sed "s/@project.version@/$version/" replication-maven-plugin/src/it/scripts/pom.xml > "$1/pom.xml"
  for n in $(seq "$2"); do echo "$n" > "$1/data/parts/$n.txt"; done
  head -c "${3:-1}000000" /dev/zero > "$1/data/large.bin"
  cat > "$1/replication.yaml" <<'YAML'
inputs:
  large: {file: "{data}/large.bin"}
  parts: {file: "{data}/parts/*.txt"}
steps:
  copy:
    stage: preprocess
    foreach: "{data}/parts/{n}.txt"
    run: [cp, "{data}/parts/{n}.txt", "{out}/copies/{n}.txt"]
    needs: ["{data}/large.bin"]
    makes: ["{out}/copies/{n}.txt"]
  count:
    stage: analyze
    run: [sh, -c, "{ echo n; ls {out}/copies | wc -l; } > {out}/count.csv"]
    needs: ["{out}/copies/*.txt"]
    makes: ["{out}/count.csv"]
YAML
  echo "claims: {count: {paper: $2, from: {file: '{out}/count.csv', column: n}}}" >> "$1/replication.yaml"
}
for size in 2500 5000 10000 20000; do study "$scratch/plan$size" $size; done
study "$scratch/one" 1
study "$scratch/study" "$steps" "$megabytes"
cd "$scratch/study"

cat > Makefile <<'MAKE'
count.csv: $(patsubst data/parts/%,made/%,$(wildcard data/parts/*.txt)) ; ls made | wc -l > $@
made/%: data/parts/% data/large.bin ; cp $< $@
MAKE
cat > Snakefile <<'SNAKE'
rule count:
    input: expand("made/{n}.txt", n=glob_wildcards("data/parts/{n}.txt").n)
    output: "count.csv"
    shell: "ls made | wc -l > {output}"
rule copy:
    input: "data/parts/{n}.txt", "data/large.bin"
    output: "made/{n}.txt"
    shell: "cp {input[0]} {output}"
SNAKE
mkdir made
make -s
for _ in 1 2; do
  $maven verify
  $maven verify -f ../one
done

commands=("$maven verify -Dreplication.skip" "$maven verify" "$maven verify -f ../one" "make -s")
! command -v snakemake > /dev/null || commands+=("snakemake --cores 1 --quiet")
echo "No-op build of $steps steps and a $megabytes MB input: median wall and CPU seconds of $rounds"
race "$rounds" "${commands[@]}" | paste - <(printf '%s\n' "mvn verify, plugin skipped" "mvn verify" "mvn verify, one step" make Snakemake) | awk -F'[ \t]' '
  NF > 2 && $1 != "" { wall[NR] = $1; cpu[NR] = $2; $1 = $2 = ""; printf "  %6.2f %6.2f %s\n", wall[NR], cpu[NR], $0 }
  END { for (i = 2; i <= 3; i++) printf "  %6.2f %6.2f   added by the plugin%s\n", wall[i] - wall[1], cpu[i] - cpu[1], i == 3 ? " for one step" : "" }'
if [ -r /proc/self/io ]; then
  bash -c "$maven verify > /dev/null; awk '/^rchar/ { printf \"  It read %.0f MB in all.\n\", \$2 / 1e6 }' /proc/\$\$/io"
fi

echo "Planning (mvn replication:status): wall seconds beyond the same with replication.skip"
for size in 2500 5000 10000 20000; do
  cd "$scratch/plan$size"
  $maven validate
  race 3 "$maven replication:status -Dreplication.skip" "$maven replication:status" |
    awk -v size=$size 'NR == 1 { base = $1 } NR == 2 { printf "  %6d steps %6.2f s, %4.0f µs a step\n", size, $1 - base, ($1 - base) * 1e6 / size }'
done
