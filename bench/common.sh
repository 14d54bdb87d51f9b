# What the measurements share: a temporary folder to work in, the data and the timing.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
customers=${1:-1000000}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export LC_ALL=C.UTF-8 GLEITWERK_CACHE=$work/cache JAVA_OPTS=-Xmx256m
gleitwerk=$checkout/gleitwerk
make_data() { awk -v what="$1" -v n="$2" -v contracts="${3:-0}" -f "$checkout/bench/data.awk"; }

# measure LABEL RUNS COMMAND...: prints the median wall time and its peak memory, and leaves the time in $seconds.
measure() {
  local label=$1 runs=$2 kilobytes
  shift 2
  : >timings
  for _ in $(seq "$runs"); do
    /usr/bin/time -a -o timings -f '%e %M' "$@" >log 2>&1 || { cat log >&2; exit 1; }
  done
  read -r seconds kilobytes < <(sort -n timings | sed -n "$(((runs + 1) / 2))p")
  printf '%-58s %7.2f s %6d MB\n' "$label" "$seconds" $((kilobytes / 1024))
}
