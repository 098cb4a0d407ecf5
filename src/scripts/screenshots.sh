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

# Adds what the window shows to the film, for so many hundredths of a second.
frame() {
  settle
  import -silent -window "$window" miff:- | convert - +repage -resize 960x -set delay "$1" miff:- >>"$scratch/film.miff"
}

# Films a drag from X Y to X Y in a few stages.
film_drag() {
  local stage stages=6
  xdotool mousemove --window "$window" "$1" "$2"
  frame 120
  xdotool mousedown 1
  for stage in $(seq $stages); do
    xdotool mousemove --window "$window" $(($1 + ($3 - $1) * stage / stages)) $(($2 + ($4 - $2) * stage / stages))
    frame 50
  done
  xdotool mouseup 1 mousemove 700 10
  frame 400
  convert "$scratch/film.miff" +dither -colors 127 +remap -layers Optimize -loop 0 "$root/screenshots/drag.gif"
}

forget
if [[ -n $tsplib ]]; then
  printf 'suite=%s\nonlyThePapers=true\n' "$tsplib" >"$settings"
fi
start_again
keys Right
shot hull
keys c c c
shot valid-segment
keys End
shot directions
keys 3
settle
film_drag 455 174 560 380
xdotool mousemove --window "$window" 560 380 key h mousemove 700 10
shot regions
keys ctrl+z 4
settle
shot experiment
quit

sed -n '/^EDGE_WEIGHT_TYPE/,/^100 /p' "$root/instances/villages-150.tsp" >"$scratch/villages-100.tsp"
start "$scratch/villages-100.tsp"
keys End Left Left Left Left Left Left Left Left Left
shot hundred
keys 2
shot compare
keys ctrl+d 3 shift+x
settle
keys Right Right Right Right Right Right Right Right
shot sweep
quit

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
