# Sourced by the other scripts: installs what is missing and sets up a headless QGIS.
# shellcheck shell=bash

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/gnss-strain
if [ -n "${CONDA_PREFIX:-}" ] && [ -d "$CONDA_PREFIX/share/qgis" ]; then
    # An active environment made from environment.yml. It has QGIS, and gets the tools.
    IN_CONDA=yes
    SYSTEM_PYTHON=$CONDA_PREFIX/bin/python
    VENV=$CONDA_PREFIX/gnss-strain-tools
    export PROJ_NETWORK=OFF
else
    IN_CONDA=
    # PyQGIS lives in Debian's own Python, which may not be the first on PATH.
    SYSTEM_PYTHON=/usr/bin/python3
    VENV=$CACHE/venv
    export PROJ_DATA=${PROJ_DATA:-/usr/share/proj}
fi
export QT_QPA_PLATFORM=offscreen
export PYTHONDONTWRITEBYTECODE=1

install_packages() {
    local missing=() package sudo=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This script installs with apt, on Debian. Elsewhere, first activate environment.yml: see README.md." >&2
        exit 1
    fi
    for package in "$@"; do
        [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing missing Debian packages: ${missing[*]}" >&2
    [ "$(id -u)" = 0 ] || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq >&2
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

install_qgis() {
    [ -z "$IN_CONDA" ] || return 0
    install_packages qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy \
        python3-pyproj python3-matplotlib python3-jinja2 libopenblas0-pthread fonts-dejavu-core
}

install_tools() {
    install_qgis
    [ -n "$IN_CONDA" ] || install_packages python3-venv git gdal-bin gmt xvfb xauth chromium qttools5-dev-tools
    local wanted
    wanted=$(cat "$ROOT/scripts/requirements.txt"; "$SYSTEM_PYTHON" -c 'import numpy, scipy
print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")')
    [ "$wanted" != "$(cat "$VENV/requirements.txt" 2>/dev/null)" ] || return 0
    echo "Installing development tools into $VENV" >&2
    "$SYSTEM_PYTHON" -m venv --system-site-packages "$VENV"
    "$VENV/bin/pip" install --quiet -r /dev/stdin <<<"$wanted" >&2
    echo "$wanted" >"$VENV/requirements.txt"
}
