# shellcheck shell=bash
# Building for the Raspberry Pi on another machine. Source scripts/common.sh first.

# Debian's own compiler has a standard library for each architecture. It is unpacked and not installed, because
# its packages conflict with every other Rust.
unpack_debian_rust() (
  local folder=$1 work architecture
  command -v apt-get >/dev/null || die "add the target first: rustup target add $rust_target"
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  cd "$work" || exit
  mkdir -p lists/partial
  # Package lists of our own, so that this machine need not take on the foreign architectures.
  local options=(-o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work" -o "APT::Sandbox::User=$(id -un)")
  local packages=(rustc-web)
  for architecture in $(printf '%s\n' "$(dpkg --print-architecture)" arm64 armhf | sort -u); do
    options+=(-o "APT::Architectures::=$architecture")
    packages+=("libstd-rust-web-dev:$architecture")
  done
  apt-get "${options[@]}" update -qq
  apt-cache "${options[@]}" show rustc-web &>/dev/null ||
    die "apt has no rustc-web here; add the target instead: rustup target add $rust_target"
  dependency() { apt-cache "${options[@]}" depends "$1" | awk -v name="^$2" '$2 ~ name { print $2; exit }'; }
  packages+=("$(dependency libstd-rust-web-dev libstd-rust-web-)")
  packages+=("$(dependency "${packages[-1]}" libllvm)")
  say "unpacking into $folder (nothing is installed): ${packages[*]}"
  apt-get "${options[@]}" download -qq "${packages[@]}"
  rm -rf "$folder.partial"
  for package in *.deb; do dpkg-deb --extract "$package" "$folder.partial"; done
  cat >"$folder.partial/rustc" <<RUSTC
#!/bin/sh
LD_LIBRARY_PATH='$folder/usr/lib/$(gcc -print-multiarch)':'$folder/usr/lib' exec '$folder/usr/bin/rustc' --sysroot '$folder/usr' "\$@"
RUSTC
  chmod +x "$folder.partial/rustc"
  mv "$folder.partial" "$folder"
)

# cross_compile_for arm64|armhf   Makes cargo build for it from here on, and sets $rust_target and $emulator.
cross_compile_for() {
  local triplet
  case $1 in
    arm64) rust_target=aarch64-unknown-linux-gnu triplet=aarch64-linux-gnu ;;
    armhf) rust_target=armv7-unknown-linux-gnueabihf triplet=arm-linux-gnueabihf ;;
    *) die "$1 is neither arm64 nor armhf" ;;
  esac
  # shellcheck disable=SC2034  # used by the scripts that source this
  emulator=("qemu-${triplet%%-*}" -L "/usr/$triplet")
  need "$triplet-gcc:gcc-$triplet"
  [[ -e /usr/$triplet/lib/libc.so ]] || apt_install "libc6-dev-$1-cross"
  local variable=${rust_target//-/_}
  export CARGO_BUILD_TARGET=$rust_target "CARGO_TARGET_${variable^^}_LINKER=$triplet-gcc"
  if [[ ! -d $(rustc --print target-libdir --target "$rust_target") ]]; then
    # shellcheck disable=SC2154  # set in common.sh
    export RUSTC=$cache/debian-rust/rustc
    mkdir -p "$cache"
    {
      flock 9
      [[ -x $RUSTC ]] || unpack_debian_rust "$cache/debian-rust"
    } 9>"$cache/debian-rust.lock"
  fi
}
