# Drives the packaged jar in a real window. Sourced by the scripts beside it.
# Needs xvfb, xauth, xdotool, imagemagick, openbox, wmctrl and libgtk-3-0.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
jar=$root/target/achci.jar

# Runs the calling script again under Xvfb, on a screen that has room for the window at 200%.
if [[ -z ${ACHCI_ON_XVFB:-} ]]; then
  ACHCI_ON_XVFB=1 GSETTINGS_BACKEND=memory exec xvfb-run -a -s '-screen 0 2880x1800x24 -noreset' bash "$0" "$@"
fi

scratch=$(mktemp -d)
app=
manager=
trap 'kill $app $manager 2>/dev/null || true; rm -rf "$scratch"' EXIT

fail() {
  echo "FAILED: $*" >&2
  cat "$scratch/log" >&2
  exit 1
}

# Waits for a window with this title, and gives it the focus.
focus() {
  found=$(timeout 60 xdotool search --sync --onlyvisible --name "$1" | head -n 1) || fail "no window called $1"
  xdotool windowfocus --sync "$found"
}

# Starts the jar outside the checkout, with a settings file of its own. Options for Java come from $java_options.
start() {
  (cd "$scratch" && exec java ${java_options:-} -Dachci.settings="$scratch/settings" -jar "$jar" "$@") >"$scratch/log" 2>&1 &
  app=$!
  focus 'ACHCI Visualizer'
  window=$found
  xdotool windowmove "$window" 0 0 mousemove 700 10
  settle
}

# Starts Openbox, so that from here on windows have a title bar and borders.
start_window_manager() {
  openbox --startup "touch $scratch/managed" >/dev/null 2>&1 &
  manager=$!
  timeout 30 bash -c 'until [[ -e $0 ]]; do sleep 0.2; done' "$scratch/managed" || fail "openbox did not start"
}

size() {
  xdotool getwindowgeometry "$window" | sed -n 's/.*Geometry: //p'
}

# Prints the window's position and size.
bounds() {
  xdotool getwindowgeometry "$window" | awk '/Position|Geometry/ { printf "%s ", $2 }'
}

quit() {
  keys ctrl+q
  timeout 30 tail --pid="$app" -f /dev/null || fail "the program did not quit"
  wait "$app" || fail "the program ended with an error"
  app=
}

# Prints a checksum of the window's pixels.
looks() {
  import -silent -window "$window" rgb:- | cksum
}

# Prints the greatest contrast between two neighbouring pixels of a part of the window (WxH+X+Y), from 0 to 100.
sharpness() {
  import -silent -window "$window" -crop "$1" miff:- |
    convert - +repage -colorspace gray -morphology Convolve '2x1: 1,-1' -format '%[fx:round(100 * maxima)]' info:
}

# Waits until the window's pixels have not changed for a second.
settle() {
  local before=none now
  for _ in $(seq 90); do
    now=$(looks)
    [[ $now == "$before" ]] && return
    before=$now
    sleep 1
  done
  fail "the window never came to rest"
}

keys() {
  xdotool key --delay 120 "$@"
}

# Answers GTK's file dialog, which needs a moment to take in a typed path.
answer_dialog() {
  focus "$1"
  sleep 1
  keys ctrl+l ctrl+a
  xdotool type --delay 15 "$2"
  sleep 1
  keys Return
  sleep 1
  xdotool windowfocus --sync "$window"
}
