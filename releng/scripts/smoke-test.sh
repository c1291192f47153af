#!/usr/bin/env bash
# Tries an installed product as a new user would: read-only, in a folder with a space, with an extension.
# Usage: smoke-test.sh INSTALLATION. It needs a display, and the test bundles that './vesselight test' builds.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
install="$scratch/program files"
export VESSELIGHT_HOME="$scratch/user home"
cp -R "$1" "$install"
mkdir -p "$scratch/wörk/cohort" "$VESSELIGHT_HOME/extensions"
cd "$scratch/wörk"
passed=0

fail() {
    printf 'FAILED: %s\n' "$1"
    cat "$scratch/out" "$scratch/err"
    echo "smoke: $passed passed, 1 failed"
    exit 1
}

# expect EXIT_CODE PATTERN ARGUMENTS...: the pattern is sought in the result, or after a failure in the message.
expect() {
    local code=0 stream=out
    timeout 300 "$install/vesselight" "${@:3}" >"$scratch/out" 2>"$scratch/err" </dev/null || code=$?
    (($1 == 0)) || stream=err
    ((code == $1)) || fail "vesselight ${*:3} gave exit code $code"
    grep -Eq -- "$2" "$scratch/$stream" || fail "vesselight ${*:3} did not print $2"
    ! grep -q $'^\tat ' "$scratch/err" || fail "vesselight ${*:3} printed a stack trace"
    [[ $1 != 0 || " $* " != *' --json '* || $(wc -l <"$scratch/out") -eq 1 ]] || fail "more than JSON on standard output"
    passed=$((passed + 1))
}

fingerprint() { (cd "$install" && find . -type f -exec cksum {} + | sort | cksum); }

run_commands() {
    local small=(--size '192,192,48')
    expect 0 'Vesselight [0-9]' --version
    expect 0 '"verdict":"good"' demo --json
    [[ -s vesselight-demo.png ]] || fail "the demo wrote no picture"
    expect 0 '^\{' phantom renal "${small[@]}" -o cohort/a --json
    expect 0 '"size":\[192,192,48\]' series cohort/a --json
    expect 0 '^\{' convert cohort/a -o cohort/b.nii.gz --json
    expect 0 '"method":"auto","verdict":"good"' estimate cohort/b.nii.gz -o preset.json --json
    expect 0 '^\{' preset preset.json -o preset.vp --json
    expect 0 '"peaks":\[\{' histogram cohort/a --alpha inf --json
    expect 0 '"renderer":"cpu"' render cohort/a --preset preset.vp --renderer cpu --size 128 -o cpu.png --json
    expect 0 '"renderer":"gl"' render cohort/a --mode mip --renderer gl --size 128 -o gl.png --json
    expect 0 '^\{' phantom tube --stenosis 50 -o tube.nrrd --json
    expect 0 '"percent":(4[5-9]|5[0-4])' vessels tube.nrrd --json
    expect 0 '"range":\[' stack cohort/a --axis z --cylinder 72,23,62,42,120 --json
    expect 0 '^\{' study create study cohort/a --method auto --method percentile --json
    printf 'reader,case,method,grade\nA,1,x,2\nA,2,x,5\n' >grades.csv
    expect 0 '"mean":3.5' study report grades.csv --json
    expect 0 '"good":2' batch cohort -o results --size 128 --json
    expect 1 'missing.nii: no such file' estimate missing.nii
    expect 2 'neither a command nor' frobnicate
    expect 2 'needs a display' cohort/a
    JAVA_HOME=$scratch expect 1 'needs Java 17' --version
}

add_extensions() {
    "$root/examples/org.example.isodata/build.sh" "$install" "$install/extensions/isodata.jar"
    echo 'not a jar' >"$VESSELIGHT_HOME/extensions/broken.jar"
    printf 'Bundle-ManifestVersion: 2\nBundle-SymbolicName: needy\nImport-Package: org.example.absent\n' >needy.mf
    "${JAVA_HOME:+$JAVA_HOME/bin/}jar" --create --file "$VESSELIGHT_HOME/extensions/needy.jar" --manifest needy.mf
}

check_extensions() {
    expect 0 '"method":"isodata"' estimate cohort/a --method isodata --set start=99.8 --json
    grep -q 'broken.jar' "$scratch/err" || fail "the broken jar was not named"
    grep -q 'needy.jar.*org.example.absent' "$scratch/err" || fail "the unresolvable jar was not explained"
}

check_workbench() {
    local tests=$root/bundles/org.vesselight.ui.tests/target
    local -x VESSELIGHT_EXTENSIONS=$tests:$tests/dependency:$root/bundles/org.vesselight.testing/target
    VESSELIGHT_OPTS=-Dvesselight.check=first expect 0 'Checked the first start' demo
    rm "$VESSELIGHT_HOME"/extensions/*.jar
    VESSELIGHT_OPTS=-Dvesselight.check=second expect 0 'Checked the second start'
    [[ ! -s $VESSELIGHT_HOME/workbench/.metadata/.log ]] || fail "$(cat "$VESSELIGHT_HOME/workbench/.metadata/.log")"
}

check_notices() {
    local covered
    # shellcheck disable=SC2016
    covered=$(sed -n 's/^| `\([^`]*\)`.*/\1/p' "$install/THIRD-PARTY-NOTICES.md" | paste -sd '|' -)
    for bundle in "$install"/plugins/*; do
        [[ ${bundle##*/} =~ ^(org.vesselight|$covered) ]] || fail "${bundle##*/} has no licence notice"
    done
}

add_extensions
chmod -R a-w "$install"
before=$(fingerprint)
DISPLAY='' WAYLAND_DISPLAY='' run_commands
check_extensions
check_workbench
check_notices
[[ $(fingerprint) == "$before" ]] || fail "the installation was written to"
echo "smoke: $passed passed, 0 failed"
