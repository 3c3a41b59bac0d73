# shellcheck shell=bash
# Shared by the scripts in this folder.

# shellcheck disable=SC2034  # used by the scripts that source this
cache=${XDG_CACHE_HOME:-$HOME/.cache}/canscope
PATH=$PATH:/usr/sbin:/sbin

say() { echo "${0##*/}: $*" >&2; }

die() {
  say "$@"
  exit 1
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

apt_update() {
  [[ -v apt_updated ]] || as_root apt-get update -qq
  apt_updated=1
}

# apt_install PACKAGE...
apt_install() {
  command -v apt-get >/dev/null || die "install these (Debian's names) and try again: $*"
  say "installing with apt-get: $*"
  apt_update
  local install=(install -y -qq --no-install-recommends "$@") removed
  removed=$(apt-get --simulate "${install[@]}" | awk '$1 == "Remv" { printf " %s", $2 }')
  if [[ -n $removed ]]; then
    [[ -n ${CI:-} || ! -t 0 ]] || die "that would remove$removed; if you agree: sudo apt-get install $*"
    say "this removes what conflicts:$removed"
  fi
  as_root env DEBIAN_FRONTEND=noninteractive apt-get "${install[@]}" >/dev/null
}

# need COMMAND:PACKAGE...   Installs the package of each command that is missing.
need() {
  local pair missing=()
  for pair; do
    command -v "${pair%:*}" >/dev/null || missing+=("${pair#*:}")
  done
  ((${#missing[@]} == 0)) || apt_install "${missing[@]}"
}

need_rust() {
  command -v cargo >/dev/null || die "install Rust first: https://rustup.rs"
  need cc:build-essential
}

python_peers=(python-can==4.6.1 cantools==45.1.0 canopen==2.4.1 dronecan==1.0.27 jsonschema==4.26.0 duckdb-cli==2.0.1)

# Puts them first on the PATH, in a virtual environment of our own.
need_python_peers() { need_python_packages venv "${python_peers[@]}"; }

# need_python_packages ENVIRONMENT PACKAGE...
need_python_packages() {
  need python3:python3
  local venv=$cache/$1
  shift
  mkdir -p "$cache"
  {
    flock 9
    if [[ $(cat "$venv/installed" 2>/dev/null) != "$*" || ! -x $venv/bin/python ]]; then
      python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
      say "installing with pip into $venv: $*"
      python3 -m venv --clear "$venv"
      "$venv/bin/pip" install --quiet "$@"
      echo "$*" >"$venv/installed"
    fi
  } 9>"$cache/venv.lock"
  PATH=$venv/bin:$PATH
}

# Prints the path of a fresh release build, or $CANSCOPE if that is set.
release_binary() {
  [[ -v CANSCOPE ]] && echo "$CANSCOPE" && return
  need_rust
  need jq:jq
  cargo build --locked --release --message-format json-render-diagnostics | jq -r '.executable // empty' | grep .
}
