#!/bin/sh
# Opens an account, pays in, gets a quote and buys. Running it again charges nothing twice.
#
#   subledger catalog publish examples/catalogs/cloud.toml
#   export SUBLEDGER_KEY=$(subledger keys create --role writer)
#   subledger serve &
#   examples/http/curl.sh
set -eu

api() {
    path=$1
    shift
    curl --silent --show-error --fail-with-body --header "Authorization: Bearer $SUBLEDGER_KEY" \
        "${SUBLEDGER_URL:-http://127.0.0.1:8080}$path" "$@"
}

api /v1/commands --json '{"id":"open","type":"open_account","account":"orbit","catalog":"cloud"}'

api /v1/commands --header 'Idempotency-Key: payment-1' \
    --json '{"type":"top_up","account":"orbit","amount":"500"}'

order='"id":"order-1","type":"subscribe","account":"orbit","subscription":"web","plan":"vm.small","term":"1m"'
api /v1/commands --json "{$order,\"dry_run\":true}"
api /v1/commands --json "{$order}"

api '/v1/subscriptions.csv?account=orbit&expires_within_days=45'
