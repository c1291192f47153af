#!/bin/sh
# Builds this bundle against an installed Vesselight, with a JDK alone.
set -eu
[ $# -eq 2 ] || {
    echo "Usage: build.sh INSTALLATION OUT.jar" >&2
    exit 2
}
here=$(dirname "$0")
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT

"${bin}javac" --release 17 -proc:none -encoding UTF-8 -cp "$1/plugins/*" -d "$classes" "$here"/src/org/example/isodata/*.java
mkdir -p "$(dirname "$2")"
"${bin}jar" --create --file "$2" --manifest "$here/META-INF/MANIFEST.MF" \
    -C "$classes" . -C "$here" plugin.xml -C "$here" OSGI-INF
