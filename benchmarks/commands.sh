#!/usr/bin/env bash
# Times whole commands, each in a new JVM, against release 1.1.0, built from its commit.
# Usage: benchmarks/commands.sh [tune] [simulate] [threads] [limit] [unlimited]    Default: the first four.
set -euo pipefail
export LC_ALL=C.UTF-8

root=$(cd "$(dirname "$0")/.." && pwd)
released=298fe55
repeats=${REPEATS:-5}
work=${WORK:-$root/.build/commands}
new=$root/psishop
old=$work/release-1.1/psishop

mkdir -p "$work/release-1.1"
[ -x "$old" ] || git -C "$root" archive $released | tar -x -C "$work/release-1.1"
cd "$work"
"$old" --version
"$new" --version

seconds() {
  local TIMEFORMAT=%R
  { time "$@" --quiet >last.txt 2>&1; } 2>&1
}

median() {
  printf '%s\n' "$@" | sort -n | sed -n "$((($# + 1) / 2))p"
}

# The two take turns, so that a change in the machine's load hits both. Each is the name of an array that holds a command.
compare() {
  local title=$1 times=$2 slow=() fast=()
  local -n first=$3 second=$4
  for _ in $(seq "$times"); do
    slow+=("$(seconds "${first[@]}")")
    fast+=("$(seconds "${second[@]}")")
  done
  awk -v title="$title" -v a="$(median "${slow[@]}")" -v b="$(median "${fast[@]}")" \
    'BEGIN { printf "%s: %.2f s, then %.2f s, which is %.2f times as fast\n", title, a, b, a / b }'
}

# shellcheck disable=SC2034
against_release() {
  local title=$1 times=$2
  shift 2
  local before=("$old" "$@") after=("$new" "$@")
  compare "$title" "$times" before after
}

tune() {
  against_release "tune example-5" "$repeats" tune example-5
  against_release "tune plant" 1 tune plant
  for shop in example-5 plant; do
    # Each run writes the same settings, so a short validation will do.
    "$old" tune $shop --replications 10 --out old-$shop --quiet >/dev/null
    "$new" tune $shop --replications 10 --out new-$shop --quiet >/dev/null
    "$new" simulate $shop --seed 2 --params old-$shop/parameters.csv --params new-$shop/parameters.csv | grep parameters.csv
  done
}

# The time of a run of two replications is taken off, which leaves the time for each further one.
simulate() {
  against_release "simulate example-5, 100,000 replications" $(((repeats + 1) / 2)) simulate example-5 --replications 100000
  local engine count each=()
  for engine in dsol:2000 kernel:200000; do
    count=${engine#*:}
    local run=("$new" simulate example-5 --threads 1 --engine "${engine%:*}" --replications)
    each+=("$(awk -v all="$(seconds "${run[@]}" "$count")" -v two="$(seconds "${run[@]}" 2)" -v n="$count" 'BEGIN { print 1e6 * (all - two) / n }')")
  done
  awk -v a="${each[0]}" -v b="${each[1]}" 'BEGIN { printf "a replication: %.0f µs on DSOL and %.1f on the kernel, which is %.0f times as fast\n", a, b, a / b }'
}

# shellcheck disable=SC2034
threads() {
  local one=("$new" tune example-5 --budget 300000 --threads 1) two=("$new" tune example-5 --budget 300000 --threads 2)
  compare "a second thread" $(((repeats + 1) / 2)) one two
}

tune_huge() {
  [ -d huge ] || "$new" generate huge --products 500 --machines 50 --orders 100000 --quiet
  echo "${*:2}: $(JAVA_OPTS=-Xmx1g seconds "$1" tune huge "${@:2}") s. $(grep -m1 -i saving last.txt)"
}

limit() {
  tune_huge "$new" --time-limit 30
  tune_huge "$new" --time-limit 60
}

unlimited() {
  tune_huge "$old" --seed 1
}

[ $# -gt 0 ] || set -- tune simulate threads limit
for part in "$@"; do
  case $part in
    tune | simulate | threads | limit | unlimited) "$part" ;;
    *) echo "unknown part: $part" >&2 && exit 2 ;;
  esac
done
