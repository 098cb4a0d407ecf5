#!/usr/bin/env bash
# Makes everything in screenshots/ and docs/pictures/ again, from the real program.
# The picture of the four readings is made only if the argument is the folder or archive of TSPLIB.
tsplib=${1:+$(realpath "$1")}
source "$(dirname "$0")/window.sh"

(cd "$root" && mvn -B -q package -Dmaven.test.skip)

shot() {
  # A tab that is being built for the first time can hold still for a second on a busy machine.
  settle
  sleep 2
  settle
  import -silent -window "$window" -strip "$root/screenshots/$1.png"
}

# Starts on a file, and waits until that has taken the place of the first example.
open_file() {
  start "$@"
  focus "$(basename "${1%.*}") .* ACHCI Visualizer"
  settle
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

start
keys Right
shot hull
keys c c c
shot valid-segment
keys End
shot directions
keys 3
settle
film_drag 235 305 700 330
keys ctrl+z 4
settle
xdotool mousemove --window "$window" 200 225 click 1 mousemove 700 10
shot experiment
quit

# Rounded costs would make the borders of the regions ragged.
open_file "$root/instances/first-tour.tsp" --unrounded
keys 3
settle
xdotool mousemove --window "$window" 464 166 click 1 sleep 0.5 mousemove 700 10
menu w
shot regions
quit

open_file "$root/instances/town-60.tsp" --layout central-parents
menu v w
shot why
quit

sed -n '/^EDGE_WEIGHT_TYPE/,/^100 /p' "$root/instances/villages-150.tsp" >"$scratch/villages-100.tsp"
open_file "$scratch/villages-100.tsp"
keys End Left Left Left Left Left Left Left Left Left
shot hundred
for detail in b c a; do menu d $detail; done
shot details
for detail in b c a; do menu d $detail; done
keys 2
shot compare
menu v d
keys 3
settle
menu s r
settle
keys Right Right Right Right Right Right Right Right
shot sweep
quit

open_file "$root/instances/lesson-three-seats.tsp" --method pairs
keys Right Right Right Right Right Right Right
shot three-seats
quit

start "$root/instances/course.md"
focus "Pick up, then deliver .* ACHCI Visualizer"
settle
keys Next Next Next Next Next Next
shot lesson
quit

render() {
  java -jar "$jar" render "$root/instances/first-tour.tsp" "$@"
}
render "$root/screenshots/run.gif" --step 10
render "$root/docs/pictures/hull.svg" --step 1
render "$root/docs/pictures/insertion.svg" --step 6 --order
render "$root/docs/pictures/compare.svg" --view compare

if [[ -n $tsplib ]]; then
  for reading in text edges pairs table; do
    java -jar "$jar" experiment "$tsplib" --paper --unrounded --reading $reading --out "$scratch/$reading" >/dev/null
  done
  montage "$scratch"/{text,edges,pairs,table}/agreement.png -tile 2x2 -geometry 640x400+0+0 -strip "$root/screenshots/readings.png"
fi
