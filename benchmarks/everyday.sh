# The whole repository, in a scratch copy: a cold build on stand-ins, and a build with nothing to do.
# Argument: rounds (7).
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git ls-files -z --cached --others --exclude-standard | xargs -0 cp --parents -t "$scratch"
cd "$scratch"

race 1 "mvn -B verify" | awk '{ printf "Cold mvn verify, five studies on stand-ins: %.0f s (%.0f CPU s)\n", $1, $2 }'
mvn -B verify -DskipTests > log
echo "The next build compiled $(grep -c 'Compiling [0-9]' log) modules, packaged $(grep -c 'Building jar' log) and ran $(grep -c ' ran in ' log) steps."
race "${1:-7}" "mvn -B verify -DskipTests -Dreplication.skip" "mvn -B verify -DskipTests" | awk '
  NR == 1 { wall = $1; cpu = $2; printf "No-op, plugin skipped: %.2f s (%.2f CPU s)\n", $1, $2 }
  NR == 2 { printf "No-op:                 %.2f s (%.2f CPU s), %.2f times as long (%.2f in CPU)\n", $1, $2, $1 / wall, $2 / cpu }'
