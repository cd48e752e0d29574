# shellcheck shell=bash
# Paths and small helpers that every script shares.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${STANCHION_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/stanchion}
WASM_TARGET=wasm32-unknown-unknown
export ROOT CACHE WASM_TARGET

say() { printf '\n==> %s\n' "$*" >&2; }

die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

have() { command -v "$1" >/dev/null 2>&1; }

# ensure_venv FOLDER REQUIREMENTS
ensure_venv() {
  local home=$1 requirements=$2
  if cmp -s "$requirements" "$home/installed" && "$home/bin/python" -c '' 2>/dev/null; then return; fi
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
  say "Installing $requirements from PyPI into $home"
  python3 -m venv --clear "$home"
  "$home/bin/pip" install --quiet --requirement "$requirements"
  cp "$requirements" "$home/installed"
}

# Installs whichever of the named Debian packages are missing.
apt_install() {
  local package missing=() as_root=()
  have apt-get || die "please install these, then run this again: $*"
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  say "Installing system packages with apt-get: ${missing[*]}"
  ${as_root[@]+"${as_root[@]}"} apt-get update -q
  ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -q -y --no-install-recommends "${missing[@]}"
}
