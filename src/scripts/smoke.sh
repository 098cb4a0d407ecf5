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
  window=$found await "the file dialog stayed blank" painted
  keys Escape
  await "Esc did not close the file dialog" gone 'Open an instance'
  focus 'ACHCI Visualizer'
  settle
}

has() {
  [[ $("$1") == "$2" ]]
}

lacks() {
  ! has "$@"
}

# On a Mac, JavaFX must start before AWT does. An option makes the start go through the option parser too.
java_options=-Xlog:class+init=info:file=classes start --seed 1
first=$(grep -m 1 -oE "Initializing '(java/awt/Toolkit|javafx/stage/Stage)'" "$scratch/classes")
[[ $first == *javafx* ]] || fail "AWT was started before JavaFX"
change_by Right Right c
change_by 3
change_by n n
for key in shift+Up ctrl+z 4 1; do
  change_by "$key"
done
open_edit_and_save
quit
expect_no_complaint 'WARNING: '

# Without a temporary folder the fonts cannot be unpacked, and the error says what to do.
! java -Djava.io.tmpdir="$jar/none" -jar "$jar" render "$root/instances/first-tour.tsp" "$scratch/none.png" 2>"$scratch/log" ||
  fail "a picture was drawn without its font"
grep -q 'java.io.tmpdir' "$scratch/log" || fail "no advice without a temporary folder"

start_window_manager
start
[[ $(size) == 1280x720 ]] || fail "under a window manager the window opens at $(size)"
xdotool windowsize --sync "$window" 1400 800
settle
quit
start_again
[[ $(size) == 1400x800 ]] || fail "the window of 1400x800 opens again at $(size)"
change_by ctrl+KP_Add

wmctrl -i -r "$window" -b add,maximized_vert,maximized_horz
await "the window was not maximised" lacks size 1400x800
settle
maximised=$(bounds)
open_and_cancel
keys F11
await "F11 did not enter full screen" lacks bounds "$maximised"
settle
open_and_cancel
keys Escape
await "Esc did not go back from full screen to $maximised" has bounds "$maximised"
settle
quit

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

for jdk in $(jdks); do
  version=${jdk%%:*} newer=${jdk#*:}
  ((version > 17)) || continue
  PATH=$newer/bin:$PATH start
  change_by Right Right 2
  quit
  expect_no_complaint 'native access'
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

# Each of these gets a screen of its own, which has no window manager.
env -u ACHCI_ON_XVFB bash "$root/src/scripts/smoke-modules.sh"
env -u ACHCI_ON_XVFB bash "$root/src/scripts/smoke-wine.sh"
