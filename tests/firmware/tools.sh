# shellcheck shell=bash
# Finds or installs the tools that ./run needs.

apt_install() {
    if ! command -v apt-get >/dev/null; then
        echo "Please install what Debian calls: $*" >&2
        exit 1
    fi
    local as_root=()
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@"
}

# need COMMAND PACKAGE...
need() {
    command -v "$1" >/dev/null || apt_install "${@:2}"
}

# need_node_packages FOLDER
need_node_packages() {
    need npm nodejs npm
    if [[ ! $1/node_modules/.package-lock.json -nt $1/package-lock.json ]]; then
        (cd "$1" && npm ci --ignore-scripts --no-audit --no-fund)
    fi
}

# Sets cross_cargo and cross_flags: rustup's targets where they can be had, or else Debian's
# compiler, which builds core from source. VFD_TOOLCHAIN=debian skips rustup.
choose_toolchain() {
    local targets=(thumbv6m-none-eabi thumbv7em-none-eabihf) target missing=()
    cross_cargo=(cargo)
    cross_flags=()
    for target in "${targets[@]}"; do
        [[ -d $(rustc --print target-libdir --target "$target") ]] || missing+=("$target")
    done
    # Without a network, rustup can hang rather than fail.
    if [[ ${VFD_TOOLCHAIN-} != debian ]] &&
        { ((${#missing[@]} == 0)) || timeout 45 rustup target add "${missing[@]}"; }; then
        return
    fi

    echo "Building with Debian's compiler instead of rustup's targets."
    local packages=(rustc-web cargo-web rust-web-src rust-web-clippy) linker
    dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install "${packages[@]}"
    linker=$(rustc --print target-libdir)/../bin/rust-lld
    cross_cargo=(
        env "PATH=/usr/bin:$PATH" RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1
        "CARGO_TARGET_THUMBV6M_NONE_EABI_LINKER=$linker"
        "CARGO_TARGET_THUMBV7EM_NONE_EABIHF_LINKER=$linker"
        /usr/bin/cargo
    )
    cross_flags=(-Zbuild-std=core)
}

# cross SUBCOMMAND ARGUMENT...: cargo, for the target that the current folder's crate names.
cross() {
    "${cross_cargo[@]}" "$1" "${cross_flags[@]}" "${@:2}"
}
