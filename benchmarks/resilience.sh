# The resilience study: its solver against the plain one, a cold run, and a rebuild after one country's row changes.
# Usage: benchmarks/run resilience [DATA [ROUNDS]], with DATA as in -Dreplication.data. It deletes the study's target/.
module=replication-project/resilience
data=${1:-data}
rounds=${2:-3}
if [ ! -f "$data/resilience/processed/hazard_ratios.csv" ]; then
  echo "Skipped: $data/resilience has no real data. See data/resilience/README.md."
  return 0
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -RL "$data/resilience" "$scratch/"
chmod -R u+w "$scratch"
macro=$scratch/resilience/processed/wb_data_macro.csv
cp "$macro" "$scratch/original.csv"
sed 's/^KEN,[^,]*/KEN,6000/' "$macro" > "$scratch/edited.csv"

# timed NAME COMMAND...: adds the command's user, system and wall seconds to the file NAME.
timed() {
  local name=$1 TIMEFORMAT='%U %S %R'
  shift
  { LC_NUMERIC=C; time "$@" > "$scratch/log" 2>&1; } 2>> "$scratch/$name" || { cat "$scratch/log"; exit 1; }
}

# cold_then_edited NAME FOLDER COMMAND...: a build without FOLDER, then one after Kenya's GDP has changed.
cold_then_edited() {
  local name=$1 folder=$2
  shift 2
  cp "$scratch/original.csv" "$macro"
  rm -rf "$folder"
  timed "$name-cold" "$@"
  cp "$scratch/edited.csv" "$macro"
  timed "$name-edited" "$@"
}

median() {
  LC_ALL=C awk "{print $2}" "$scratch/$1" | LC_ALL=C sort -n | sed -n "$(((rounds + 1) / 2))p"
}

# show NAME LABEL [COLD]: the medians, and how they compare with a cold run or with the authors' 272 CPU seconds.
show() {
  LC_ALL=C awk -v label="$2" -v cpu="$(median "$1" '$1 + $2')" -v wall="$(median "$1" '$3')" \
    -v coldCpu="${3:+$(median "$3" '$1 + $2')}" -v coldWall="${3:+$(median "$3" '$3')}" 'BEGIN {
      printf "  %-20s %6.1f CPU s %6.1f s wall  ", label, cpu, wall
      if (coldCpu == "") printf "%.2f of the baseline in Python (target 0.25)\n", cpu / 272
      else printf "%.1f times as fast as cold (%.1f by wall time)\n", coldCpu / cpu, coldWall / wall
    }'
}

main=org.replication.resilience.ResilienceBenchmark
on_module "$module" -Xmx1g "$main" "$module" "$scratch/resilience"

class_path=$module/target/test-classes:$module/target/classes:$(cat "$module/target/test-classpath.txt")
for _ in $(seq "$rounds"); do
  cold_then_edited study "$scratch/out" \
    java -Xmx1g -Djava.awt.headless=true -cp "$class_path" "$main" "$module" "$scratch/resilience" "$scratch/out"
done
echo "The whole study in a new JVM with a 1 GB heap, median of $rounds"
show study-cold "cold"
show study-edited "one row changed" study-cold

# through_maven TITLE OPTION...
through_maven() {
  local verify=(env MAVEN_OPTS=-Xmx1g mvn -B -o -pl "$module" verify -DskipTests "-Dreplication.data=$scratch" "${@:2}")
  rm -f "$scratch"/maven-*
  for _ in $(seq "$rounds"); do
    cold_then_edited maven "$module/target" "${verify[@]}"
    timed maven-idle "${verify[@]}"
  done
  echo "$1"
  show maven-cold "cold"
  show maven-edited "one row changed" maven-cold
  show maven-idle "nothing changed" maven-cold
}

install_into "$scratch/repository" "$module"
through_maven "mvn verify of the study alone, with the plugin installed; a cold one also compiles it" "-Dmaven.repo.local=$scratch/repository"
mvn -B -q -pl "$module" -am package -DskipTests -Dreplication.skip
through_maven "The same with -am, so that Maven first goes through the plugin and the libraries" -am
rm -rf "$module/target/replication"
