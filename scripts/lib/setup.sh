# shellcheck shell=bash
# Finds or installs the tools that the scripts need, saying so first. Source it from the project's root.

tools=${XDG_CACHE_HOME:-$HOME/.cache}/revembed
PATH=$tools/bin:$tools/node/node_modules/.bin:$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin
# What goes in front of a command that compiles for wasm.
for_wasm=(env)

say() { printf '==> %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null; }

apt_install() {
  if ! has apt-get; then
    say "Please install these, or their equivalents, and run this again: $*"
    exit 1
  fi
  say "Installing with apt: $*"
  local as_root=(env)
  [[ $EUID == 0 ]] || as_root=(sudo env)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@"
}

# need COMMAND DEBIAN-PACKAGE...
need() { has "$1" || apt_install "${@:2}"; }

need_rust() {
  need cc build-essential
  has cargo || apt_install rustc-web cargo-web rust-web-clippy rustfmt-web ca-certificates
  local least found
  least=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
  found=$(rustc --version | cut -d' ' -f2)
  printf '%s\n' "$least" "$found" | sort --version-sort --check=quiet && return
  say "This needs Rust $least, and found $found. Update it with rustup or, on Debian 12, add the"
  say "bookworm-security archive to apt's sources and upgrade rustc-web and cargo-web."
  exit 1
}

need_rust_linters() {
  need_rust
  if cargo clippy --version &>/dev/null && cargo fmt --version &>/dev/null; then return; fi
  if has rustup; then
    say "Installing clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
  else
    apt_install rust-web-clippy rustfmt-web
  fi
}

# Where rustup cannot supply wasm32, Debian's compiler builds the standard library from source.
use_debian_wasm() {
  if [[ ! -x /usr/bin/cargo-clippy ]] || ! has wasm-ld-22 || ! dpkg -s rust-web-src &>/dev/null; then
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy lld-22
  fi
  mkdir -p "$tools/debian-rust"
  ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$tools/debian-rust"
  for_wasm=(env "PATH=$tools/debian-rust:$PATH" "CARGO_TARGET_DIR=$PWD/target/debian"
    RUSTC_BOOTSTRAP=1 "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22)
}

need_wasm() {
  need_rust
  [[ -d $(rustc --print target-libdir --target wasm32-unknown-unknown) ]] && return
  if has rustup; then
    say "Installing the wasm32 target with rustup"
    rustup target add wasm32-unknown-unknown && return
  fi
  use_debian_wasm
}

in_wasm_toolchain() { "${for_wasm[@]}" "$@"; }

# need_crate COMMAND CRATE VERSION CARGO-INSTALL-OPTION...
need_crate() {
  has "$1" && [[ $("$1" --version) == *" $3"* ]] && return
  say "Installing $2 $3 into $tools; this takes a few minutes, once"
  # These tools run only briefly, so they are compiled in the quickest way.
  CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false CARGO_PROFILE_DEV_OVERFLOW_CHECKS=false \
    CARGO_PROFILE_DEV_PANIC=abort cargo install "$2" --version "$3" --root "$tools" --debug --force --quiet "${@:4}"
}

# The headless shell opens a page much sooner than the whole browser does.
need_chromium() { [[ -n ${CHROMIUM:-} ]] || need chromium-headless-shell chromium-headless-shell; }

# The browser tests need Node 20, and Debian 12 has 18.
need_node() {
  need npm nodejs npm
  node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' && return
  say "Installing Node 22 into $tools/node"
  npm install --prefix "$tools/node" --no-audit --no-fund node@22
  hash -r
}

need_node_packages() {
  need_node
  [[ node_modules/.package-lock.json -nt package-lock.json ]] && return
  say "Installing the npm packages of package.json into node_modules"
  npm ci --no-audit --no-fund
}

need_wasm_bindgen() {
  need_wasm
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  need_crate wasm-bindgen wasm-bindgen-cli "$version" --bin wasm-bindgen
}

need_trunk() {
  need_wasm_bindgen
  need_crate trunk trunk 0.21.14 --locked --no-default-features
}

need_python_venv() { python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv; }

need_python_packages() {
  "$tools/venv/bin/pip" show "$@" 2>/dev/null | grep -c '^Name: ' | grep -qx $# && return
  need_python_venv
  say "Installing into $tools/venv: $*"
  python3 -m venv "$tools/venv"
  "$tools/venv/bin/pip" install --quiet "$@"
}

need_ruff() {
  PATH=$PATH:$tools/venv/bin
  has ruff || need_python_packages ruff
}
