# shellcheck shell=bash
# What the scripts of this folder share. Sourcing it moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

tools=${XDG_CACHE_HOME:-$HOME/.cache}/rnglab-ci # kept between runs
released=$(<.ci/released-commit)

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }

fail() {
	printf '%s\n' "$@" >&2
	exit 1
}

apt_install() {
	local root=()
	(($#)) || return 0
	((EUID == 0)) || root=(sudo)
	"${root[@]}" apt-get update -qq
	"${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# go_tool PACKAGE VERSION installs a Go program once, and puts it on PATH.
go_tool() {
	[ -x "$tools/$2/${1##*/}" ] || GOBIN=$tools/$2 go install "$1@$2"
	PATH=$tools/$2:$PATH
}

# released_tree prints a folder that holds the source of the released commit.
released_tree() {
	local dir=$tools/released/$released partial
	if [ ! -d "$dir" ]; then
		git cat-file -e "$released^{commit}" 2>/dev/null ||
			fail "This clone lacks the released commit $released. If it is shallow, run: git fetch --unshallow"
		mkdir -p "$tools/released"
		partial=$(mktemp -d "$dir.XXXXXX")
		git archive "$released" | tar -x -C "$partial" || fail "Could not unpack $released."
		mv "$partial" "$dir"
	fi
	echo "$dir"
}

# find_goreleaser takes the one on PATH, or else installs conda-forge's build.
find_goreleaser() {
	local dir=$tools/goreleaser-2.11.2
	command -v goreleaser >/dev/null && return
	if [ ! -x "$dir/bin/goreleaser" ]; then
		command -v micromamba >/dev/null || fail "The archives are built by GoReleaser 2: see https://goreleaser.com/install"
		micromamba create --quiet --yes --prefix "$dir" --channel conda-forge goreleaser=2.11.2 >/dev/null
	fi
	PATH=$PATH:$dir/bin
}
