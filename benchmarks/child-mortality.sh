# The child-mortality study at the paper's size. Arguments: women in each of the 119 surveys, and draws.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
on_module replication-project/child-mortality -Xmx4g \
  org.replication.mortality.StudyBenchmark "$scratch" "${1:-14700}" "${2:-50}"
