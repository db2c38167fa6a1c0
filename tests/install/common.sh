# Each test here is run as: TEST.sh SOURCE_FOLDER BUILD_FOLDER. It works in a folder of its own.
set -euo pipefail
source_folder=$1
build_folder=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Builds the user's project with these CMake arguments, and runs it.
try_consumer() {
  local example=$source_folder/assignments/0-first-look
  cmake -S "$source_folder/tests/install/consumer" -B consumer "$@"
  cmake --build consumer --target consumer --parallel "$(getconf _NPROCESSORS_ONLN)"
  [[ $(consumer/consumer "$example/assignment.yaml" "$example/wrong/q1.jff") == "4 1 8.8" ]]
}
