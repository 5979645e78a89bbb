#!/bin/sh
# Installs a package in a folder outside the checkout, as a user would, and runs its example there
# on a child process and on the server at FAULTLINE_TARGET. From the root: install-test.sh WAY
set -eu

root=$PWD
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
trap 'exit 130' INT TERM
cp -R "examples/${1%-git}/." "$folder"
cd "$folder"
rm -rf .venv node_modules
own_stubs=$root/bindings/testdata/own-stubs

example() {
  for target in '' "$FAULTLINE_TARGET"; do
    FAULTLINE_TARGET=$target "$@" >output 2>&1 || true
    printf '%s\n' 'llm-e-provider-quota-exhausted false' 'calls by the sdk alone: 3' \
      'calls with faultline: 1' >expected
    tr '[:upper:]' '[:lower:]' <output | diff expected -
  done
}

pip_install() {
  [ -d .venv ] || "${PYTHON:-python3}" -m venv .venv
  .venv/bin/pip install --quiet --disable-pip-version-check --no-compile "$@"
}

case $1 in
  python)
    pip_install -r requirements.txt grpcio-tools googleapis-common-protos
    cp "$own_stubs/own_stubs.py" .
    .venv/bin/python -m grpc_tools.protoc -I "$root/proto" -I "$root/proto/imports" \
      --python_out=. --grpc_python_out=. "$root"/proto/faultline/v1/*.proto
    .venv/bin/python own_stubs.py
    pip_install "$(echo "$root"/target/packages/faultline-*.whl)[local]"
    .venv/bin/python own_stubs.py
    example env PATH= JAVA_HOME= .venv/bin/python main.py
    ;;
  python-git)
    # The last commit, on the machine's own Java and the oldest libraries that the package allows.
    pip_install -r requirements.txt 'protobuf==4.25.*' 'grpcio==1.66.*' \
      'googleapis-common-protos==1.63.*' \
      "git+file://$root@$(git -C "$root" rev-parse HEAD)#subdirectory=bindings/python"
    .venv/bin/python "$own_stubs/own_stubs.py"
    example .venv/bin/python main.py
    ;;
  node)
    npm install --silent --ignore-scripts --no-audit --no-fund "$root"/target/packages/faultline-*.tgz
    example node main.js
    echo 'import { classify } from "faultline";
      export const wait: number | undefined = (await classify("text"))?.retryAfterMs;' >typed.ts
    "$root/bindings/node/node_modules/.bin/tsc" --strict --noEmit --module nodenext typed.ts
    ;;
  go)
    cp -R "$root/bindings/go" faultline
    go mod edit -replace faultline.dev/faultline=./faultline
    go build -o example .
    example ./example
    cp "$own_stubs/buf.gen.yaml" "$own_stubs/own_stubs_test.go" .
    go get -tool google.golang.org/protobuf/cmd/protoc-gen-go \
      google.golang.org/grpc/cmd/protoc-gen-go-grpc@v1.6.2 2>log || { cat log >&2 && exit 1; }
    "$root/bindings/node/node_modules/.bin/buf" generate "$root/proto" --path "$root/proto/faultline"
    go test -count=1 .
    ;;
esac
echo "$1: installed outside the checkout, and the example ran"
