#!/bin/sh
# Runs a package's tests beside two servers: with-engines.sh JAR COMMAND
#   TEST_TARGET, TEST_URL   an open server's gRPC and HTTP ports
#   TEST_SECURE_TARGET      a server that asks for TEST_TOKEN and a client certificate
#   TEST_CERT, TEST_KEY     the one certificate that it shows and trusts
# shellcheck disable=SC2016 # The inner shells expand these.
set -eu

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
trap 'exit 130' INT TERM
TEST_WITH_SERVER=$(dirname "$0")/with-server.sh
export TEST_WITH_SERVER TEST_JAR="$1" TEST_COMMAND="$2" TEST_TOKEN=package-test-token-0123456789
export TEST_CERT="$folder/cert.pem" TEST_KEY="$folder/key.pem"
openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test \
  -addext subjectAltName=IP:127.0.0.1 -keyout "$TEST_KEY" -out "$TEST_CERT" 2>"$folder/log" ||
  { cat "$folder/log" >&2 && exit 1; }

sh "$TEST_WITH_SERVER" "$1" '
  export TEST_SECURE_TARGET="$FAULTLINE_TARGET"
  unset FAULTLINE_TARGET FAULTLINE_URL
  sh "$TEST_WITH_SERVER" "$TEST_JAR" "
    export TEST_TARGET=\$FAULTLINE_TARGET TEST_URL=\$FAULTLINE_URL
    unset FAULTLINE_TARGET FAULTLINE_URL
    $TEST_COMMAND"' \
  --token "$TEST_TOKEN" --tls-cert "$TEST_CERT" --tls-key "$TEST_KEY" --tls-client-ca "$TEST_CERT"
