#!/usr/bin/env bash
# Uses target/achci.jar on a Java for Windows under Wine. ACHCI_WINDOWS_JAVA names its java.exe.
if ! command -v wine >/dev/null || [[ ! -f ${ACHCI_WINDOWS_JAVA:-} ]]; then
  echo "SKIPPED: the run on a Java for Windows needs wine, and a java.exe in ACHCI_WINDOWS_JAVA."
  exit 0
fi
source "$(dirname "$0")/window.sh"

# The overrides keep Wine from offering to download .NET and a browser engine.
export WINEPREFIX=$scratch/wine WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe=' WINEDEBUG=-all
# This ends the processes of our own prefix, and no others.
trap 'wineserver -k || true; wineserver -w || true; clean_up' EXIT
{ timeout 600 wineboot -i && timeout 600 wine winecfg -v win10; } >"$scratch/log" 2>&1 || fail "Wine could not be set up"

windows_path() {
  echo "Z:${1//\//\\}"
}

# Wine has no Direct3D here, and Java under it can write to a pipe but not to a redirected file.
launch() {
  wine "$ACHCI_WINDOWS_JAVA" -Dprism.order=sw -Dachci.settings="$(windows_path "$settings")" \
    -jar "$(windows_path "$jar")" </dev/null 2>&1 | cat
}

# Replaces the attempt that window.sh makes on GTK's dialog.
try_answer() {
  gone "$1" && return
  window=$found await "the dialog $1 stayed blank" painted
  keys alt+n Home shift+End
  xdotool type --delay 15 "$(windows_path "$2")"
  keys Return
  closes "$1"
}

# The nodes are so dense that a press anywhere among them takes hold of one, wherever the window puts its map.
{
  printf 'NAME : grid\nTYPE : TSP\nDIMENSION : 3200\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n'
  seq 0 3199 | awk '{ print $1 + 1, $1 % 80 * 100, int($1 / 80) * 100 }'
  echo EOF
} >"$scratch/grid.tsp"

start
change_by Right
IFS=x read -r width height < <(size)
x=$((width * 2 / 5)) y=$((height * 9 / 20))
spot=120x120+$((x - 60))+$((y - 60))

before=$(looks "$spot")
keys ctrl+o
answer_dialog 'Open an instance' "$scratch/grid.tsp"
focus 'grid .* ACHCI Visualizer'
settle
await "the opened file was not drawn" looks_unlike "$before" "$spot"
settle

# End does nothing until the instance is solved, so it is pressed until the tour appears.
shows_tour() {
  keys End
  looks_unlike "$before" "$spot"
}
before=$(looks "$spot")
await "End did not show the tour" shows_tour
settle

menu f e
focus 'What to export'
window=$found await "the export dialog stayed blank" painted
keys Return
answer_dialog '^Export$' "$scratch/picture.png"
await "nothing was exported" test -s "$scratch/picture.png"
[[ $(identify -format '%wx%h %[fx:standard_deviation > 0.05]' "$scratch/picture.png") == '1920x1080 1' ]] ||
  fail "the exported picture is blank, or of the wrong size"
settle

xdotool mousemove --window "$window" $x $y
settle
before=$(looks "$spot")
xdotool mousedown 1 mousemove_relative 20 10 mousemove_relative 20 10
await "the drag changed nothing" looks_unlike "$before" "$spot"
xdotool mouseup 1
settle

menu f a
answer_dialog 'Save as' "$scratch/moved.tsp"
expect_one_node_moved "$scratch/grid.tsp" "$scratch/moved.tsp"
settle
quit
expect_no_complaint
echo "The jar works on a Java for Windows under Wine."
