# Sourced by the other scripts. Installs what is missing, and gives QGIS a private profile.
# Sets ROOT (the checkout), PYTHON (Debian's Python with the tools) and QGIS_PROCESS.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${TIRKIT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/tirkit}
# Another Python ahead of Debian's on the path makes QGIS crash.
export PATH=/usr/bin:/bin:/usr/sbin:/sbin:$PATH
unset PYTHONHOME VIRTUAL_ENV

install_packages() {
    local package missing=() as_root=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}" >&2
    # One unreachable third-party source must not stop the rest.
    "${as_root[@]}" apt-get update -qq >&2 || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

use_bootstrap() {
    install_packages mmdebstrap debian-archive-keyring
}

# Its arguments are further packages, since one run of apt is quicker than two.
use_qgis() {
    # Without OpenBLAS, Debian gives NumPy and SciPy the reference BLAS, which is far slower.
    install_packages qgis python3-qgis qgis-providers python3-scipy python3-gdal gdal-bin \
        fonts-dejavu-core libopenblas0-pthread "$@"
    PYTHON=/usr/bin/python3
    # Debian 12's qgis_process wrapper is broken; the program behind it works everywhere.
    QGIS_PROCESS=$(command -v qgis_process.bin || command -v qgis_process)

    SANDBOX=$(mktemp -d)
    trap 'rm -rf "$SANDBOX"' EXIT
    mkdir -p "$SANDBOX/plugins" "$SANDBOX/profiles/default/QGIS"
    mkdir -m 700 "$SANDBOX/run"
    ln -s "$ROOT" "$SANDBOX/plugins/tirkit"
    printf '[PythonPlugins]\ntirkit=true\n' >"$SANDBOX/profiles/default/QGIS/QGIS3.ini"
    export QGIS_PROCESS QGIS_PLUGINPATH=$SANDBOX/plugins QGIS_CUSTOM_CONFIG_PATH=$SANDBOX
    export XDG_RUNTIME_DIR=$SANDBOX/run QT_QPA_PLATFORM=offscreen
    export PYTHONPATH=$SANDBOX/plugins
}

use_tools() {
    use_qgis python3-venv python3-matplotlib python3-pil git xvfb xauth qttools5-dev-tools time \
        parallel
    local requirements=$ROOT/scripts/requirements.txt venv
    local decoder=$ROOT/scripts/requirements-dji.txt
    # One environment for each Python and list of tools, so that checkouts can share the cache.
    venv=$CACHE/venv-$({ $PYTHON -V && cat "$requirements" "$decoder"; } | cksum | cut -d ' ' -f 1)
    mkdir -p "$CACHE"
    (
        flock 9
        [[ -e $venv/complete ]] && exit
        $PYTHON -m venv --system-site-packages "$venv"
        "$venv/bin/python" -m pip install --quiet -r "$requirements" >&2
        "$venv/bin/python" -m pip install --quiet --no-deps --ignore-requires-python -r "$decoder" >&2
        touch "$venv/complete"
    ) 9>"$CACHE/lock"
    PYTHON=$venv/bin/python
}
