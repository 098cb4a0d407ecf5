# Drives the packaged jar in a real window. Sourced by the scripts beside it.
# Needs xvfb, xauth, xdotool, imagemagick, openbox and libgtk-3-0.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
jar=$root/target/achci.jar

# Runs the calling script again on a screen of its own.
if [[ -z ${ACHCI_ON_XVFB:-} ]]; then
  ACHCI_ON_XVFB=1 GSETTINGS_BACKEND=memory exec xvfb-run -a -s '-screen 0 1920x1080x24 -noreset' bash "$0" "$@"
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

# Starts the jar outside the checkout, with settings of its own.
start() {
  (cd "$scratch" && exec java -Dachci.settings="$scratch/settings" -jar "$jar" "$@") >"$scratch/log" 2>&1 &
  app=$!
  focus 'ACHCI Visualizer'
  window=$found
  xdotool windowmove "$window" 0 0 mousemove 700 10
  settle
}

# From here on, windows have a title bar and borders.
start_window_manager() {
  openbox --startup "touch $scratch/managed" >/dev/null 2>&1 &
  manager=$!
  timeout 30 bash -c 'until [[ -e $0 ]]; do sleep 0.2; done' "$scratch/managed" || fail "openbox did not start"
}

size() {
  xdotool getwindowgeometry "$window" | sed -n 's/.*Geometry: //p'
}

quit() {
  keys ctrl+q
  timeout 30 tail --pid="$app" -f /dev/null || fail "the program did not quit"
  wait "$app" || fail "the program ended with an error"
  app=
}

# A fingerprint of what the window shows.
looks() {
  import -silent -window "$window" rgb:- | cksum
}

# Waits until the picture has stood still for a second.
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
