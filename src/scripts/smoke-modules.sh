#!/usr/bin/env bash
# Uses target/achci.jar on a Java that has JavaFX as modules, as a JDK with JavaFX in it does. Maven fetches the modules.
source "$(dirname "$0")/window.sh"

# Prints the folder that holds this version of JavaFX.
javafx() {
  local folder=$root/target/javafx-$1
  (cd "$root" && mvn -B -ntp -q dependency:copy-dependencies -Djavafx.version="$1" -DincludeGroupIds=org.openjfx \
    -DincludeClassifiers=linux,linux-aarch64 -DoutputDirectory="$folder") >"$scratch/log" 2>&1 || fail "cannot fetch JavaFX $1"
  echo "$folder"
}

# The arguments are a JDK's folder, a version of JavaFX, its modules, whose JavaFX should be used, and how to start.
try() {
  local home=$1 version=$2 modules=$3 whose=$4 folder loaded
  program=("${@:5}")
  folder=$(javafx "$version")
  PATH=$home/bin:$PATH java_options="-p $folder --add-modules $modules -Xlog:class+load:file=classes::filecount=0" start
  open_edit_and_save
  change_by shift+Up
  quit_and_discard
  expect_no_complaint
  loaded=$(grep -m 1 ' javafx.stage.Stage ' "$scratch/classes")
  [[ $loaded == *"$([[ $whose == ours ]] && echo "$jar" || echo "$folder")"* ]] || fail "JavaFX is not $whose: $loaded"
  echo "The jar works with JavaFX $version as $modules on $(basename "$home"), started with ${program[0]}."
}

launch() {
  exec java $java_options -Dachci.settings="$settings" "${program[@]}"
}

both=javafx.controls,javafx.swing
for jdk in $(jdks); do
  version=${jdk%%:*} home=${jdk#*:}
  if ((version == 17)); then
    try "$home" 17.0.16 $both ours -jar "$jar"
    try "$home" 21.0.12 $both theirs -jar "$jar"
  elif ((version >= 25)); then
    # From the class path, as under mvn javafx:run, the manifest opens no package of JavaFX.
    try "$home" 25.0.1 $both theirs -cp "$jar" org.achci.cli.Main
    try "$home" 25.0.1 javafx.controls ours -jar "$jar"
  fi
done
