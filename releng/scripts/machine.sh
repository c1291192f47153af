# shellcheck shell=bash disable=SC2154
# Brings a machine with a JDK up to what the build needs. Expects $root.

build=$root/.build
maven_version=3.9.16
maven_home=$build/apache-maven-$maven_version

say() { printf '%s\n' "$*" >&2; }

fail() {
    say "error: $*"
    exit 1
}

require_jdk() {
    local version
    version=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p') || true
    ((${version:-0} >= 17)) ||
        fail "Building Vesselight needs a JDK 17 or later. Install one (Debian: openjdk-17-jdk), or set JAVA_HOME."
}

# Looks for files, not package names, which differ between releases of Debian and Ubuntu.
missing_packages() {
    local libraries pair
    libraries=$(PATH=$PATH:/sbin ldconfig -p)
    for pair in libgtk-3.so.0:libgtk-3-0 libGL.so.1:libgl1 libEGL.so.1:libegl1 libGLESv2.so.2:libgles2 \
        libEGL_mesa.so.0:libegl-mesa0 libGLX_mesa.so.0:libglx-mesa0 libXxf86vm.so.1:libxxf86vm1; do
        [[ $libraries == *"${pair%%:*}"* ]] || echo "${pair##*:}"
    done
    compgen -G '/usr/lib/*/dri/*swrast_dri.so' >/dev/null || echo libgl1-mesa-dri
    compgen -G '/usr/lib/*/gdk-pixbuf-2.0/*/loaders/*svg.so' >/dev/null || echo librsvg2-common
    [[ -d /usr/share/fonts/truetype/dejavu ]] || echo fonts-dejavu-core
    command -v xvfb-run >/dev/null || echo xvfb
    command -v xdotool >/dev/null || echo xdotool
    command -v xauth >/dev/null || echo xauth
    command -v mvn >/dev/null || [[ -d $maven_home ]] || echo maven
}

install_packages() {
    command -v apt-get >/dev/null || return 0
    local packages as_root=()
    read -r -d '' -a packages < <(missing_packages) || true
    ((${#packages[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo -n)
    if "${as_root[@]}" true 2>/dev/null; then
        say "Installing ${packages[*]}"
        "${as_root[@]}" apt-get update -qq >&2 || true
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
            "${packages[@]}" >"$build/install.log" </dev/null && return 0
    fi
    say "Some packages are missing, and the workbench or the tests may fail without them. Install them with:"
    say "    sudo apt-get update && sudo apt-get install ${packages[*]}"
}

# Tycho needs Maven 3.9. Any older Maven can fetch that, through the repositories it is set up to use.
fetch_maven() {
    [[ -d $maven_home ]] && return 0
    command -v mvn >/dev/null || fail "Maven is not installed. Any version 3 will do."
    say "Fetching Maven $maven_version"
    local scratch
    scratch=$(mktemp -d)
    (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
        "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" "-DoutputDirectory=$scratch") \
        >"$build/fetch.log" 2>&1 </dev/null || fail "Maven $maven_version could not be fetched; see $build/fetch.log"
    tar -xzf "$scratch"/apache-maven-*.tar.gz -C "$scratch"
    mv "$scratch/apache-maven-$maven_version" "$maven_home.part"
    mv "$maven_home.part" "$maven_home"
    rm -rf "$scratch"
}

prepare_machine() {
    mkdir -p "$build"
    require_jdk
    install_packages
    fetch_maven
}

maven() { (cd "$root" && "$maven_home/bin/mvn" -B --no-transfer-progress "$@" </dev/null); }

with_display() {
    if [[ $(uname) == Linux ]]; then
        env -u WAYLAND_DISPLAY GDK_BACKEND=x11 NO_AT_BRIDGE=1 xvfb-run -a -s '-screen 0 1600x1000x24 -noreset' "$@"
    else
        "$@"
    fi
}
