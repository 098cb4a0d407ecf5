#!/usr/bin/env bash
# Uses target/achci.jar as a person would: in a real window, through the real file dialogs.
source "$(dirname "$0")/window.sh"

# Opens the file dialog and cancels it. The window behind it must neither move nor change its size.
open_and_cancel() {
  local before
  before=$(bounds)
  keys ctrl+o
  focus 'Open an instance'
  settle
  [[ $(bounds) == "$before" ]] || fail "the file dialog moved the window from $before to $(bounds)"
  keys Escape
  settle
  xdotool windowfocus --sync "$window"
}

# On a Mac, JavaFX must start before AWT does. An option makes the start go through the option parser too.
java_options=-Xlog:class+init=info:file=classes start --seed 1
first=$(grep -m 1 -oE "Initializing '(java/awt/Toolkit|javafx/stage/Stage)'" "$scratch/classes")
[[ $first == *javafx* ]] || fail "AWT was started before JavaFX"
opening=$(looks)
keys Right Right c
settle
[[ $(looks) != "$opening" ]] || fail "stepping changed nothing"

keys 3
settle
keys n n
for key in shift+Up shift+k j ctrl+z shift+x Escape 4 1; do
  before=$(looks)
  keys "$key"
  settle
  [[ $(looks) != "$before" ]] || fail "while exploring, $key changed nothing"
done

cp "$root/instances/town-60.tsp" "$scratch/town.tsp"
keys ctrl+o
answer_dialog 'Open an instance' "$scratch/town.tsp"
focus 'town-60 .* ACHCI Visualizer'
settle

keys End 2 n shift+Up shift+Up ctrl+shift+s
answer_dialog 'Save as' "$scratch/moved.tsp"
settle
[[ -s $scratch/moved.tsp ]] || fail "nothing was saved"
[[ $(diff "$scratch/town.tsp" "$scratch/moved.tsp" | grep -c '^> [0-9]') == 1 ]] || fail "the saved file does not have exactly one node moved"
quit
if grep -E 'Exception|SEVERE|WARNING: ' "$scratch/log"; then fail "the program complained"; fi

start_window_manager
start
[[ $(size) == 1280x720 ]] || fail "under a window manager the window opens at $(size)"
xdotool windowsize --sync "$window" 1400 800
settle
quit
start
[[ $(size) == 1400x800 ]] || fail "the window of 1400x800 opens again at $(size)"
opening=$(looks)
keys ctrl+KP_Add
settle
[[ $(looks) != "$opening" ]] || fail "the keypad's plus does not zoom"

wmctrl -i -r "$window" -b add,maximized_vert,maximized_horz
settle
maximised=$(bounds)
[[ $(size) != 1400x800 ]] || fail "the window was not maximised"
open_and_cancel
keys F11
settle
[[ $(bounds) != "$maximised" ]] || fail "F11 did not enter full screen"
open_and_cancel
keys Escape
settle
[[ $(bounds) == "$maximised" ]] || fail "Esc left full screen for $(bounds) instead of $maximised"
quit

rm "$scratch/settings"
java_options=-Dglass.gtk.uiScale=2 start
[[ $(size) == 2560x1440 ]] || fail "at 200% the window opens at $(size)"
map=$(sharpness 1700x1000+20+200)
text=$(sharpness 600x600+1900+200)
((map * 10 >= text * 9)) || fail "at 200% the map's sharpness is $map, and that of the text beside it $text"
quit

printf 'x,y\n' >"$scratch/many.csv"
seq 2000 | awk '{ print $1 % 97 "," $1 % 89 }' >>"$scratch/many.csv"
java -jar "$jar" render "$scratch/many.csv" "$scratch/cut.gif" &
app=$!
timeout 60 bash -c 'until compgen -G "$0/.achci-*" >/dev/null; do sleep 0.05; done' "$scratch" || fail "the export never began"
kill "$app"
wait "$app" || app=
! compgen -G "$scratch/.achci-*" >/dev/null || fail "a terminated export left its temporary file"

for newer in /usr/lib/jvm/*; do
  version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$newer/release" 2>/dev/null || true)
  ((${version:-0} > 17)) || continue
  PATH=$newer/bin:$PATH start
  opening=$(looks)
  keys Right Right 2
  settle
  [[ $(looks) != "$opening" ]] || fail "stepping changed nothing on Java $version"
  quit
  if grep -E 'Exception|SEVERE|native access' "$scratch/log"; then fail "the program complained on Java $version"; fi
  if ((version >= 23)); then
    timeout 60 "$newer/bin/java" --sun-misc-unsafe-memory-access=deny -jar "$jar" >"$scratch/out" 2>"$scratch/log" ||
      fail "no fallback when Java $version denies memory access"
    grep -q 'memory-access=allow' "$scratch/log" || fail "no advice when Java $version denies memory access"
  fi
  echo "The jar works on Java $version."
done

if [[ $(uname -m) == x86_64 ]]; then
  java -Dos.arch=aarch64 -jar "$jar" >"$scratch/out" 2>"$scratch/log" || fail "no fallback on a system that the jar lacks"
  grep -q '^ACHCI ' "$scratch/out" && grep -q 'javafx.platform=linux-aarch64' "$scratch/log" || fail "no advice on a system that the jar lacks"
fi

for display in '' :4242; do
  DISPLAY=$display java -jar "$jar" >"$scratch/out" 2>"$scratch/log" || fail "no fallback with DISPLAY='$display'"
  grep -q '^ACHCI ' "$scratch/out" && grep -q 'display' "$scratch/log" || fail "no solve with DISPLAY='$display'"
done
echo "The jar works in a real window, under a window manager, and without one."
