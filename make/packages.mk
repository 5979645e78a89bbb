# The Python, Node and Go packages of bindings/. Each target installs what it needs, but for
# Python 3.11+, Node 20+, Go and OpenSSL themselves.
PROTOS := $(wildcard proto/faultline/v1/*.proto)
WHEEL := target/packages/faultline-$(VERSION)-py3-none-any.whl
TARBALL := target/packages/faultline-$(VERSION).tgz
PIP := target/pip/bin/pip --quiet --disable-pip-version-check
VENV := target/venv/bin
NODE_DIST := bindings/node/dist/index.js
COMMAND := target/command/bin/faultline
WITH_COMMAND := PATH="$(CURDIR)/$(dir $(COMMAND)):$$PATH"
WITH_ENGINES := sh make/with-engines.sh $(JAR)
GO_SOURCES := bindings/go bindings/testdata examples/go
GO_STUBS := cd bindings/go && sh generate.sh ../node/node_modules/.bin/buf
INSTALLS := interop-python interop-python-git interop-node interop-go

.PHONY: packages test-packages test-python test-node test-go go-stubs interop $(INSTALLS)
.PHONY: lint-python lint-ts lint-go format-packages

packages: $(WHEEL) $(TARBALL) ## Write the Python wheel and the npm tarball to target/packages

test-packages: test-python test-node test-go ## Test the three packages, with real clients on a mock

test-python: $(WHEEL) $(VENV)/installed
	target/pip/bin/uv pip install --quiet --python $(VENV)/python --no-deps --reinstall $(WHEEL)
	$(WITH_ENGINES) 'cd bindings/python && ../../$(VENV)/pytest'

test-node: $(NODE_DIST) $(COMMAND)
	$(WITH_COMMAND) $(WITH_ENGINES) 'cd bindings/node && npm test --silent'

test-go: $(COMMAND)
	$(WITH_COMMAND) $(WITH_ENGINES) 'cd bindings/go && go test -count=1 . && go -C e2e test -count=1'

interop: $(INSTALLS) ## Install each package outside the checkout, and run its example

interop-python: $(WHEEL)
interop-node: $(TARBALL) $(COMMAND)
interop-go: bindings/node/$(INSTALLED) $(COMMAND)
$(INSTALLS): interop-%: $(JAR)
	$(WITH_COMMAND) PYTHON="$(PYTHON)" $(WITH_SERVER) 'sh make/install-test.sh $*'

lint: lint-python lint-ts lint-go

lint-python: $(VENV)/installed
	$(VENV)/ruff check --quiet --no-cache && $(VENV)/ruff format --quiet --no-cache --diff
	cd bindings/python && ../../$(VENV)/python building/stubs.py ../../proto src/faultline
	cd bindings/python && ../../$(VENV)/mypy --cache-dir ../../target/mypy

lint-ts: $(NODE_DIST)

lint-go: bindings/node/$(INSTALLED)
	! gofmt -d $(GO_SOURCES) | grep .
	go -C bindings/go vet ./... && go -C bindings/go/e2e vet && go -C examples/go vet
	mkdir -p target/go-stubs && $(GO_STUBS) ../../target/go-stubs
	@diff -r -x registry.go bindings/go/pb target/go-stubs || { echo 'Run: make go-stubs' && exit 1; }

format: format-packages

format-packages: $(VENV)/installed
	$(VENV)/ruff format --quiet --no-cache
	gofmt -w $(GO_SOURCES)

go-stubs: bindings/node/$(INSTALLED) ## Generate bindings/go/pb, after a change in proto/
	$(GO_STUBS) pb

$(WHEEL): $(JAR) target/pip/installed $(filter-out %/_enums.py,$(wildcard \
		$(addprefix bindings/python/,pyproject.toml building/*.py src/faultline/*.py)))
	FAULTLINE_JAR="$(CURDIR)/$(JAR)" $(PIP) wheel --no-deps --wheel-dir $(@D) bindings/python/

$(TARBALL): $(NODE_DIST)
	@mkdir -p $(@D)
	cd bindings/node && npm pack --silent --pack-destination ../../$(@D)

$(NODE_DIST): $(PROTOS) bindings/node/$(INSTALLED) $(wildcard bindings/node/src/*.ts bindings/node/*.json)
	rm -rf $(@D)
	cd bindings/node && npm run --silent build

$(COMMAND): $(JAR) server/src/dist/faultline
	@sh server/src/dist/lay-out.sh $(JAR) target/command
	@$@ --version >/dev/null

target/pip/installed:
	$(PYTHON) -m venv $(@D)
	@touch $@

# uv, because pip takes minutes over the real clients.
$(VENV)/installed: bindings/python/requirements-dev.txt target/pip/installed
	$(PIP) install 'uv<1'
	$(PYTHON) -m venv --clear --without-pip target/venv
	target/pip/bin/uv pip install --quiet --python $(VENV)/python -r $<
	@touch $@
