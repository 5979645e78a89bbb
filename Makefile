# `make help` lists the targets. Those beyond the basics are in make/*.mk.
MVN ?= mvn -B -q
PYTHON ?= python3
VERSION := $(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
JAR := server/target/faultline.jar
WITH_SERVER := sh make/with-server.sh $(JAR)
INSTALLED := node_modules/.package-lock.json
BUF := npx --yes @bufbuild/buf@1.76.0
SOURCES := $(shell find pom.xml */pom.xml proto/faultline client-sdk/src/main server/src/main)

.DEFAULT_GOAL := help
.PHONY: help build test test-slow test-readme lint lint-java lint-proto format docs jvm-proto clean

help: ## List the targets
	@grep -hE '^[a-z-]+:.*## ' $(MAKEFILE_LIST) | sed -E 's/:.*## /|/' | awk -F'|' '{printf "  %-14s %s\n", $$1, $$2}'

build: $(JAR) ## Build server/target/faultline.jar

$(JAR): $(SOURCES)
	$(MVN) package -Dmaven.test.skip=true
	@touch $@

test: ## Run the quick Java tests (needs only JDK 17 and Maven)
	@sh make/counted.sh surefire $(MVN) test

test-slow: ## Run the Java tests that start the packaged jar or take long
	@sh make/counted.sh failsafe $(MVN) verify -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false

test-readme: ## Run the README's first example from a fresh clone and from the archive (needs curl)
	sh make/first-example.sh

lint: lint-java lint-proto ## Run every linter and type checker (also needs Node, Python, Go and shellcheck)

lint-java:
	$(MVN) -N spotless:check
	$(filter-out -q,$(MVN)) -Dorg.slf4j.simpleLogger.defaultLogLevel=warn -Plint,bench test-compile

lint-proto:
	cd proto && $(BUF) lint && $(BUF) format --diff --exit-code
	sh make/jvm-proto.sh target/jvm-proto && diff -r target/jvm-proto/faultline proto/jvm/faultline

format: ## Format all code (also needs Node, Python and Go)
	$(MVN) -N spotless:apply
	cd proto && $(BUF) format --write

docs: ## Generate docs/codes.md from the proto
	$(MVN) -pl client-sdk -am test -Dtest=GoldenCodesTest -Dsurefire.failIfNoSpecifiedTests=false -Dfaultline.writeDocs=true

jvm-proto: ## Generate proto/jvm, the copy of the contract that stock protoc compiles for the JVM
	sh make/jvm-proto.sh proto/jvm

clean: ## Remove what was built
	$(MVN) -Pbench clean

%/$(INSTALLED): %/package-lock.json
	cd $* && npm ci --ignore-scripts --no-audit --no-fund
	@touch $@

# These use what is defined above, and nothing of each other.
include $(sort $(wildcard make/*.mk))
