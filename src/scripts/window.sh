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

clean_up() {
  kill $app $manager 2>/dev/null || true
  wait $app $manager 2>/dev/null || true
  rm -rf "$scratch"
}
trap clean_up EXIT

fail() {
  echo "FAILED: $*" >&2
  cat "$scratch/log" >&2
  exit 1
}

# Repeats a command until it succeeds. If that takes two minutes, fails with the first argument as the message.
await() {
  local message=$1 deadline=$((SECONDS + 120))
  shift
  until "$@"; do
    ((SECONDS < deadline)) || fail "$message"
    sleep 0.2
  done
}

# Succeeds if a window with this title is on show, and leaves its id in $found.
shown() {
  found=$(xdotool search --onlyvisible --limit 1 --name "$1" 2>/dev/null)
}

gone() {
  ! shown "$1"
}

running() {
  kill -0 "$app" 2>/dev/null
}

ended() {
  ! running
}

has_focus() {
  running || fail "the program ended before it showed $1"
  shown "$1" && xdotool windowfocus "$found" 2>/dev/null && [[ $(xdotool getwindowfocus -f 2>/dev/null) == "$found" ]]
}

# Waits for a window with this title, and gives it the focus.
focus() {
  await "no window called $1" has_focus "$1"
}

# Makes an empty folder for the settings, so that the next start remembers nothing.
forget() {
  settings=$(mktemp -d -p "$scratch")/settings
}

# Runs the program in place of this shell. Options for Java come from $java_options.
launch() {
  exec java ${java_options:-} -Dachci.settings="$settings" -jar "$jar" "$@"
}

# Starts the program outside the checkout, with the settings that the last start left.
start_again() {
  (cd "$scratch" && launch "$@") >"$scratch/log" 2>&1 &
  app=$!
  focus 'ACHCI Visualizer'
  window=$found
  xdotool windowmove "$window" 0 0 mousemove 700 10
  await "the window stayed blank" painted
  settle
}

# Starts the program as if for the first time.
start() {
  forget
  start_again "$@"
}

# Starts Openbox, so that from here on windows have a title bar and borders.
start_window_manager() {
  openbox --startup "touch $scratch/managed" >/dev/null 2>&1 &
  manager=$!
  await "openbox did not start" test -e "$scratch/managed"
}

size() {
  xdotool getwindowgeometry "$window" | sed -n 's/.*Geometry: //p'
}

# Prints the window's position and size.
bounds() {
  xdotool getwindowgeometry "$window" | awk '/Position|Geometry/ { printf "%s ", $2 }'
}

await_exit() {
  await "the program did not quit" ended
  wait "$app" || fail "the program ended with an error"
  app=
}

quit() {
  keys ctrl+q
  await_exit
}

# Quits a window that has unsaved edits, and answers the question about them.
quit_and_discard() {
  keys ctrl+q
  focus 'Unsaved edits'
  window=$found await "the question about unsaved edits stayed blank" painted
  keys alt+d
  await_exit
}

expect_no_complaint() {
  if grep -qE "Exception|Error|SEVERE${1:+|$1}" "$scratch/log"; then fail "the program complained"; fi
}

# Prints a checksum of the window's pixels, or of those in a part of it (WxH+X+Y).
looks() {
  import -silent -window "$window" ${1:+-crop "$1"} rgb:- | cksum
}

looks_unlike() {
  [[ $(looks "${2:-}") != "$1" ]]
}

painted() {
  (($(import -silent -window "$window" miff:- | identify -format %k -) > 16))
}

# Presses keys, and waits until they have changed the window and it is at rest again.
change_by() {
  local before
  before=$(looks)
  keys "$@"
  await "$* changed nothing" looks_unlike "$before"
  settle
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

# Chooses from a menu by its mnemonics, one for each level, with Alt held down.
menu() {
  xdotool keydown alt
  for letter in "$@"; do xdotool key "$letter" sleep 0.7; done
  xdotool keyup alt
}

# Answers GTK's file dialog. It does not show when it has taken in a typed path, so the answer is repeated until it closes.
answer_dialog() {
  focus "$1"
  await "the dialog $1 did not take $2" try_answer "$1" "$2"
  focus 'ACHCI Visualizer'
}

try_answer() {
  gone "$1" && return
  keys ctrl+l ctrl+a
  xdotool type --delay 15 "$2"
  sleep 1
  keys Return
  closes "$1"
}

# Succeeds if the window with this title closes within about ten seconds.
closes() {
  for _ in $(seq 50); do
    gone "$1" && return
    sleep 0.2
  done
  return 1
}

# Opens a file through the dialog, moves a node by keyboard, and saves the result under another name.
open_edit_and_save() {
  rm -f "$scratch/moved.tsp"
  cp "$root/instances/town-60.tsp" "$scratch/town.tsp"
  keys ctrl+o
  answer_dialog 'Open an instance' "$scratch/town.tsp"
  focus 'town-60 .* ACHCI Visualizer'
  settle
  change_by End 2
  change_by n shift+Up shift+Up
  menu f a
  answer_dialog 'Save as' "$scratch/moved.tsp"
  expect_one_node_moved "$scratch/town.tsp" "$scratch/moved.tsp"
  settle
}

# Waits for the second TSPLIB file to be saved, and compares its nodes with those of the first.
expect_one_node_moved() {
  await "nothing was saved" test -s "$2"
  [[ $(diff --strip-trailing-cr "$1" "$2" | grep -cE '^> [0-9]+ \S+ \S+') == 1 ]] ||
    fail "the saved file does not have exactly one node moved"
}

# Prints the folders of the installed JDKs from 17 on, each once and after its version.
jdks() {
  local home version
  for home in $(realpath /usr/lib/jvm/* "$(dirname "$(realpath "$(command -v java)")")/.." | sort -u); do
    version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release" 2>/dev/null || true)
    if ((${version:-0} >= 17)); then echo "$version:$home"; fi
  done
}
