# shellcheck shell=bash disable=SC2154
# Building, checking and packaging. Expects machine.sh.

products=$root/releng/org.vesselight.product/target/products

sources_checksum() {
    (cd "$root" && find pom.xml .mvn bundles features releng targetplatform \
        \( -name target -o -name src_test -o -name bin -o -name '.polyglot.*' -o -name '*.tycho' \
        -o -name '.tycho-*' \) -prune -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
}

product_is_current() { [[ -f $build/sources.cksum && $(<"$build/sources.cksum") == "$(sources_checksum)" ]]; }

product_home() {
    if [[ -d $build/product/Contents ]]; then echo "$build/product/Contents/Eclipse"; else echo "$build/product"; fi
}

# Moves the product out of Maven's folders, so that a later clean or failed build leaves it whole.
keep_product() {
    rm -rf "$build/sources.cksum" "$build/product" "$build/bench"
    mv "$products"/vesselight/*/*/*/[Vv]esselight* "$build/product"
    mkdir "$build/bench"
    cp "$root"/bundles/org.vesselight.bench/target/org.vesselight.bench-*.jar "$build/bench"
    echo "$1" >"$build/sources.cksum"
}

# Two builds in one checkout would delete each other's files. The lock lasts until the subshell ends.
lock_checkout() {
    mkdir -p "$build"
    exec 9>"$build/lock"
    if command -v flock >/dev/null; then flock 9; fi
}

logged_maven() {
    maven "$@" >"$build/build.log" 2>&1 && return 0
    grep -m 20 -F '[ERROR]' "$build/build.log" >&2 || true
    fail "The build failed; see $build/build.log"
}

ensure_product() {
    product_is_current && return 0
    (
        lock_checkout
        product_is_current && exit 0
        prepare_machine
        say "Building Vesselight; this takes a minute or two."
        checksum=$(sources_checksum)
        logged_maven clean package -Dmaven.test.skip=true
        keep_product "$checksum"
    )
}

make_archives() (
    lock_checkout
    prepare_machine
    say "Building the archives; this takes a few minutes."
    logged_maven clean package -Dmaven.test.skip=true -Parchives
    rm -rf "$root/dist"
    mkdir "$root/dist"
    cp "$products"/vesselight-*.* "$root/dist"
    cp "$products"/../org.vesselight.product-*.zip "$root/dist/vesselight-p2-repository.zip"
    printf '%s\n' "$root"/dist/*
)

# A bundle and all that it or its tests need. Maven's --also-make misses the test-only ones.
with_prerequisites() {
    local found=$1 known=
    while [[ $found != "$known" ]]; do
        known=$found
        found=$(for bundle in $known; do
            echo "$bundle"
            sed '/^Export-Package/d' "$root/bundles/$bundle"/{META-INF/MANIFEST.MF,build.properties} |
                sed -nE 's/^(Require-Bundle:|additional.bundles =)? +(org\.vesselight\.[a-z.]+),?\\?$/\2/p'
        done | sort -u)
    done
    # shellcheck disable=SC2086
    printf 'bundles/%s,' $found
}

check_bundle() {
    local bundle=org.vesselight.${1#org.vesselight.}
    if [[ ! -d $root/bundles/$bundle ]]; then
        say "error: there is no bundle $bundle"
        exit 2
    fi
    local only=("-Dtest=${bundle//.//}/**/${2:-*Test}" -Dsurefire.failIfNoSpecifiedTests=false)
    if [[ $bundle == *.ui.tests ]]; then
        (cd "$root" && with_display "$maven_home/bin/mvn" -B --no-transfer-progress verify "${only[@]}" \
            -pl '!releng/org.vesselight.product')
    else
        maven test "${only[@]}" -pl "$(with_prerequisites "$bundle")"
    fi
}

run_checks() (
    lock_checkout
    prepare_machine
    if [[ -n ${VESSELIGHT_TEST_DATA:-} && $VESSELIGHT_TEST_DATA != /* ]]; then
        export VESSELIGHT_TEST_DATA=$PWD/$VESSELIGHT_TEST_DATA
    fi
    if (($#)); then
        check_bundle "$@"
        exit
    fi
    checksum=$(sources_checksum)
    maven -q -N spotless:check checkstyle:check
    (cd "$root" && with_display "$maven_home/bin/mvn" -B --no-transfer-progress clean verify </dev/null)
    keep_product "$checksum"
    with_display "$root/releng/scripts/smoke-test.sh" "$(product_home)"
)
