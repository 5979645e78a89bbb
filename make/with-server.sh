#!/bin/sh
# Runs a shell command beside a server on free loopback ports: with-server.sh JAR COMMAND [OPTION…]
# The command finds the gRPC port in FAULTLINE_TARGET, and the HTTP port in FAULTLINE_URL.
set -eu

jar=$1 command=$2
shift 2
log=$(mktemp)
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar "$jar" serve --host 127.0.0.1 --port 0 --http-port 0 "$@" >"$log" 2>&1 &
server=$!
trap 'kill $server 2>/dev/null && wait $server || true; rm -f "$log"' EXIT
trap 'exit 130' INT TERM

polls=600
until grep -q '^HTTP listening on ' "$log"; do
  polls=$((polls - 1))
  if [ $polls -eq 0 ] || ! kill -0 $server 2>/dev/null; then
    echo "The server did not start:" >&2
    cat "$log" >&2
    exit 1
  fi
  sleep 0.2
done

FAULTLINE_TARGET=$(sed -n 's/^gRPC listening on //p' "$log") \
FAULTLINE_URL=$(sed -n 's/^HTTP listening on //p' "$log") \
  sh -c "$command"
