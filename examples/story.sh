#!/bin/sh
# Runs ten weeks of one account, then audits them. Running it again charges nothing twice.
#
#   examples/story.sh [DATA_DIR]
#
# It builds subledger with cargo, unless SUBLEDGER names a binary.
set -eu

examples=$(dirname "$0")
data_dir=${1:-subledger-data}

subledger() {
    printf '\n$ subledger %s --data-dir %s\n' "$*" "$data_dir"
    if [ -n "${SUBLEDGER:-}" ]; then
        command "$SUBLEDGER" "$@" --data-dir "$data_dir"
    else
        cargo run --quiet --manifest-path "$examples/../crates/cli/Cargo.toml" -- \
            "$@" --data-dir "$data_dir"
    fi
}

[ -n "${SUBLEDGER:-}" ] || cargo build --manifest-path "$examples/../crates/cli/Cargo.toml"

subledger catalog publish "$examples/catalogs/cloud.toml"
subledger apply "$examples/story.jsonl"
subledger show lumen
subledger audit
