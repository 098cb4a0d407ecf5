#!/usr/bin/env bash
# Makes everything in screenshots/ and docs/pictures/ again, from the real program.
# With the folder or archive of TSPLIB as its argument, the experiment is shown on the paper's 60.
tsplib=${1:+$(realpath "$1")}
source "$(dirname "$0")/window.sh"

(cd "$root" && mvn -B -q package -DskipTests)

shot() {
  settle
  import -silent -window "$window" -strip "$root/screenshots/$1.png"
}

if [[ -n $tsplib ]]; then
  printf 'suite=%s\nonlyThePapers=true\n' "$tsplib" >"$scratch/settings"
fi
start
keys Right
shot hull
keys c c c
shot valid-segment
keys End
shot directions
keys ctrl+d ctrl+7
settle
keys Right n n n n n h
shot heat-map
keys ctrl+d 3
settle
shot experiment
quit

rm -f "$scratch/settings"
sed -n '/^EDGE_WEIGHT_TYPE/,/^100 /p' "$root/instances/villages-150.tsp" >"$scratch/villages-100.tsp"
start "$scratch/villages-100.tsp"
keys End Left Left Left Left Left Left Left Left Left
shot hundred
keys 2
shot compare
quit

rm -f "$scratch/settings"
start "$root/instances/lesson-three-seats.tsp" --method pairs
keys Right Right Right Right Right Right Right
shot three-seats
quit

render() {
  java -jar "$jar" render "$root/instances/first-tour.tsp" "$@"
}
render "$root/screenshots/run.gif" --step 10 --order
render "$root/docs/pictures/hull.svg" --step 1
render "$root/docs/pictures/insertion.svg" --step 6 --order
render "$root/docs/pictures/compare.svg" --view compare
