#!/bin/sh
# Runs the README's first example as a newcomer would: from a fresh clone of HEAD, then from the
# unpacked archive. Only the ports differ, so that it can run beside another server.
set -eu

work=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server" 2>/dev/null || :; rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
export FAULTLINE_PORT=0 FAULTLINE_HTTP_PORT=0

# try FOLDER COMMAND...
try() {
  cd "$1"
  shift
  "$@" >"$work/log" 2>&1 &
  server=$!
  seconds=0
  until address=$(sed -n 's|^HTTP listening on http://||p' "$work/log" | grep .); do
    if ! kill -0 "$server" 2>/dev/null || [ "$seconds" -ge 900 ]; then
      cat "$work/log" >&2
      exit 1
    fi
    sleep 1
    seconds=$((seconds + 1))
  done
  sed -n '/^curl http/,/^```/p' "$work/clone/README.md" | sed "/^\`\`\`/d; s|^curl |curl -sS |; s|127.0.0.1:8080|$address|" | sh >"$work/answer"
  grep -q '"code":"ERROR_CODE_PROVIDER_QUOTA_EXHAUSTED"' "$work/answer" || { cat "$work/answer" >&2; exit 1; }
  kill "$server"
  wait "$server" || :
  server=
  echo "$*: the first example works"
}

git clone --quiet . "$work/clone"
try "$work/clone" make run
make --silent dist >/dev/null
tar -C "$work" -xzf server/target/dist/*.tar.gz
try "$work"/faultline-* bin/faultline serve
