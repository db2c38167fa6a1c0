#!/usr/bin/env bash
# Rewrites cli/order.ld, which has the linker put the code of a typical check side by side. Mapping
# pages is a third of what a check costs, and this code is otherwise spread over all of them.
# A stale list costs only time: names that match nothing are ignored.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
source "$root/scripts/common.sh"
export LC_ALL=C

need "${for_program[@]}" valgrind
build nerode_program
[[ -f $root/build/nerode.map ]] || fail "this needs a static build, linked by GNU ld"

# "ADDRESS * PATTERN" for each section of code. The C library has one for each file, not function.
sections() {
  sed -n '/^Linker script and memory map/,$p' "$root/build/nerode.map" | awk '
    /^ \.text/ {
      name = $1
      if (NF == 1) getline; else sub(/^ [^ ]*/, "")
      if ($2 == "0x0") next
      file = $3; sub(/.*\//, "", file); sub(/\(/, ":", file); sub(/\)/, "", file)
      if (name !~ /^\.text(\.startup|\.avx)?$/) file = ""
      print substr($1, length($1) - 7), "*", "*" file "(" name ")"
    }'
}

# The patterns of the sections that `nerode ARGS…` runs: each address follows its section's start.
sections_run_by() {
  { valgrind --tool=lackey --trace-superblocks=yes --vex-guest-chase=no "$root/build/nerode" "$@" || true; } 2>&1 |
    awk '$1 == "SB" { print $2, "run" }' | sort -u - <(sections) |
    awk '$2 == "*" { section = $3 } $2 == "run" && section { print section }' | sort -u
}

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"
"$root/build/nerode" generate nth-from-right --n 3 -o hw.yaml
"$root/build/nerode" solve hw.yaml -o right.jff
"$root/build/nerode" solve hw.yaml -o right.txt
sed '0,/<to>1</s//<to>2</' right.jff >wrong.jff
sed 's|<from>3</from><to>6<|<from>3</from><to>2<|' right.jff >other.jff
"$root/build/nerode" convert wrong.jff -o wrong.yaml

{
  echo '/* Written by scripts/order.sh, which says why. */'
  echo 'SECTIONS { .text.check : {'
  {
    sections_run_by check hw.yaml wrong.jff
    sections_run_by check "$root"/assignments/0-first-look/{assignment.yaml,wrong/q1.jff}
    sections_run_by check hw.yaml other.jff
    sections_run_by check hw.yaml wrong.yaml --format json
    sections_run_by check hw.yaml right.txt
  } | awk '!seen[$0]++'
  echo '} } INSERT BEFORE .text;'
} >order.ld
mv order.ld "$root/cli/order.ld"
