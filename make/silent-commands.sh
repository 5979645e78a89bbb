#!/bin/sh
# Usage: JAVA_HOME=... silent-commands.sh INSTALLED_DIR
# Runs every command, by the launcher and by java -jar. Each must succeed with nothing on standard
# error but the server's own INFO lines.
set -eu
installed=$1
work=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server" 2>/dev/null || :; rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
# The JVM announces these on standard error.
unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS JAVA_OPTS

by_launcher() { exec "$installed/bin/faultline" "$@"; }
by_jar() { exec "$JAVA_HOME/bin/java" -jar "$installed/lib/faultline/faultline.jar" "$@"; }

fail() {
  echo "$way $1" >&2
  cat "$2" >&2
  exit 1
}

# Usage: check WORDS ARGUMENT...; the output must hold the words.
check() {
  words=$1
  shift
  ("$way" "$@") </dev/null >"$work/out" 2>"$work/err" || fail "$*: failed" "$work/err"
  [ ! -s "$work/err" ] || fail "$*: wrote to standard error" "$work/err"
  grep -q -- "$words" "$work/out" || fail "$*: did not print $words" "$work/out"
}

check_server() {
  : >"$work/ports"
  "$way" serve --port 0 --http-port 0 "$@" >"$work/ports" 2>"$work/log" &
  server=$!
  tries=0
  until grep -q curl "$work/ports"; do
    tries=$((tries + 1))
    if [ $tries -gt 600 ] || ! kill -0 $server; then fail "serve: did not start" "$work/log"; fi
    sleep 0.2
  done
  check RATE-LIMIT classify --text "$error" --server "$(sed -n 's/^gRPC listening on //p' "$work/ports")"
  curl -fsS --noproxy '*' "$(sed -n 's/^HTTP listening on //p' "$work/ports")/metrics" >"$work/out"
  grep -q PROVIDER_RATE_LIMIT "$work/out" || fail "serve: counted no call" "$work/out"
  kill $server
  wait $server || fail "serve: failed" "$work/log"
  server=
  if grep -qv ' INFO ' "$work/log"; then fail "serve: warned" "$work/log"; fi
}

error='openai.RateLimitError: Error code: 429 - Rate limit reached'
echo "ERROR $error" >"$work/app.log"
printf '{"id":"a","request":{"text":"%s"},"expect":{"code":"PROVIDER_RATE_LIMIT"}}\n' "$error" >"$work/cases.jsonl"
cat >"$work/rules.yaml" <<'RULES'
rules:
  - id: mine.gremlins
    code: PROVIDER_OVERLOADED
    codes: [gremlins]
    examples:
      - {status: 400, body: '{"error":{"code":"gremlins"}}'}
RULES

for way in by_launcher by_jar; do
  check faultline --version
  check RATE-LIMIT classify --text "$error"
  check RATE report "$work/app.log"
  check 100 eval "$work/cases.jsonl"
  check RATE codes
  check RATE-LIMIT decode LLM-E-PROVIDER-RATE-LIMIT
  check rule rules check "$work/rules.yaml"
  check_server
  check_server --small
done
echo "Every command is silent on $("$JAVA_HOME/bin/java" --version | head -1)."
