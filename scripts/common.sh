# What the scripts of a checkout share. It moves to the top of the checkout, and sets:
#   root   that folder       work   a temporary folder that goes at the end       bin   the JDK's programs
set -euo pipefail
unset CDPATH
caller=$PWD
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "${0##*/}: $1" >&2
  exit 2
}

# Builds target/knapbench.jar if it is older than the sources.
build() {
  "$root/scripts/knapbench" --version >/dev/null
}

# fetch FOLDER ARTIFACT...: copies jars from Maven's repositories.
fetch() {
  local artifact
  for artifact in "${@:2}"; do
    (cd "$root" && mvn -B -q dependency:copy "-Dartifact=$artifact" "-DoutputDirectory=$1") >&2
  done
}

# fetch_jmh FOLDER VERSION: JMH, its generator and what they need.
fetch_jmh() {
  [[ -d $1 ]] || fetch "$1" "org.openjdk.jmh:jmh-"{core,generator-annprocess}":$2" \
    net.sf.jopt-simple:jopt-simple:5.0.4 org.apache.commons:commons-math3:3.6.1
}

# Prints a JSON file as it is published: on one line, and without this machine's path of java.
scrubbed() {
  sed 's|"jvm" : ".*"|"jvm" : "java"|; s/^ *//' "$1" | tr -d '\n'
}

# tool CLASS ARGS...: runs a class of src/tools.
tool() {
  build
  [[ -d $work/tools ]] || "${bin}javac" -encoding UTF-8 -proc:none -cp "$root/target/knapbench.jar" -d "$work/tools" \
    "$root"/src/tools/java/knapbench/tools/*.java
  "${bin}java" -cp "$root/target/knapbench.jar:$work/tools" "knapbench.tools.$1" "${@:2}"
}

# commit MESSAGE: everything in the repository that we are in.
commit() {
  git add -A
  git -c user.name=check -c user.email=check@example.com commit -q --no-gpg-sign -m "$1"
}
