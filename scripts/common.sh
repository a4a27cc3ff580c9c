# Shared by the shell scripts in this folder: source it, do not run it.

checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/trigpoint
venv=$cache/venv
# PyQGIS belongs to the system's Python, which need not be the first on the PATH.
system_python=/usr/bin/python3

qgis_packages=(qgis python3-qgis qgis-providers python3-numpy python3-pyproj)
test_packages=(
    fonts-dejavu-core git python3-lxml python3-pip python3-scipy python3-venv qttools5-dev-tools
)
root_packages=(debootstrap debian-archive-keyring)
# The exit status of a script whose environment this machine lacks.
not_run=77

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "This step needs root, and sudo is not installed: $*" >&2
        return 1
    fi
}

# Installs those of the named Debian packages that are missing.
need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian or Ubuntu: going on as if these were installed: $*" >&2
        return
    fi
    local package missing=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing with apt-get, as root: ${missing[*]}"
    # One unreachable third-party source must not stop an install that does not need it.
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# need_venv FOLDER PYTHON "NAMES" [VENV OPTIONS]: a virtual environment that holds what the files
# scripts/requirements-NAME.txt list. pip runs again only after one of them has changed.
need_venv() {
    local folder=$1 python=$2 name files=()
    for name in $3; do
        files+=("$checkout/scripts/requirements-$name.txt")
    done
    mkdir -p "$cache"
    (
        flock 9
        local wanted
        wanted=$("$python" --version && cat "${files[@]}")
        [ "$(cat "$folder/installed" 2>/dev/null)" != "$wanted" ] || exit 0
        echo "Installing the test tools with pip, into $folder"
        "$python" -m venv "${@:4}" "$folder"
        "$folder/bin/python" -m pip install -q --disable-pip-version-check \
            "${files[@]/#/--requirement=}"
        echo "$wanted" >"$folder/installed"
    ) 9>"$folder.lock"
}

# Makes $venv: the pinned tools on top of the system's QGIS, numpy and pyproj.
need_tools() {
    need_packages python3-venv
    need_venv "$venv" "$system_python" "test lint" --system-site-packages
}

# Makes $types, where mypy finds numpy. Its type stubs differ so much between versions that the
# system's will not do. This numpy is never imported, so it need not suit the system's Python.
need_types() {
    local numpy=1.24.2
    types=$cache/types-$numpy
    (
        flock 9
        [ ! -e "$types/installed" ] || exit 0
        echo "Installing numpy's type stubs with pip, into $types"
        "$system_python" -m venv --clear --without-pip "$types"
        "$venv/bin/python" -m pip install -q --disable-pip-version-check --python-version 3.11 \
            --only-binary=:all: --target "$types"/lib/python3*/site-packages "numpy==$numpy"
        touch "$types/installed"
    ) 9>"$types.lock"
}

# Makes $scratch, a folder for this run that holds the checkout under the name `trigpoint`, and
# keeps QGIS away from the display and from the user's own profile.
link_checkout() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    ln -s "$checkout" "$scratch/trigpoint"
    export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen} QGIS_PREFIX_PATH=/usr
    export QGIS_CUSTOM_CONFIG_PATH=$scratch/profile
}
