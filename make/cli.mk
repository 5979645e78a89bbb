PREFIX ?= /usr/local
ACCURACY_SETS ?=
DIST_DIR ?= server/target/dist
DIST_NAME := faultline-$(VERSION)
# Not every shell expands the tilde in PREFIX=~/.local.
INSTALL_DIR = $(DESTDIR)$(if $(filter ~/%,$(firstword $(PREFIX))),$(patsubst ~/%,$(HOME)/%,$(PREFIX)),$(PREFIX))

.PHONY: check-logs accuracy install uninstall dist lint-cli

accuracy: $(JAR) ## Score the packaged server on CORPUS=dir, with floors
	@sh server/src/dist/accuracy.sh $(JAR) "$(CORPUS)" $(ACCURACY_SETS)

check-logs: $(JAR) ## Check report and classify on LOGS=dir, against its expected.json
	@python3 make/check-logs.py "$(LOGS)" $(if $(JAVA_HOME),"$(JAVA_HOME)/bin/java",java) -jar $(JAR)

# The first run of the command writes its start-up archive, which suits only the final path.
install: $(JAR) ## Install the faultline command under PREFIX (default /usr/local)
	@sh server/src/dist/lay-out.sh $(JAR) "$(INSTALL_DIR)"
	@$(if $(DESTDIR),:,"$(INSTALL_DIR)/bin/faultline" --version)
	@echo "Installed $(INSTALL_DIR)/bin/faultline"

uninstall: ## Remove what install put under PREFIX
	rm -rf "$(INSTALL_DIR)/bin/faultline" "$(INSTALL_DIR)/lib/faultline" "$(INSTALL_DIR)/share/faultline"

dist: $(JAR) ## Build an archive of the command, the .proto files and a descriptor set
	@rm -rf "$(DIST_DIR)/$(DIST_NAME)"
	@sh server/src/dist/lay-out.sh $(JAR) "$(DIST_DIR)/$(DIST_NAME)"
	@tar -C "$(DIST_DIR)" -czf "$(DIST_DIR)/$(DIST_NAME).tar.gz" $(DIST_NAME)
	@rm -rf "$(DIST_DIR)/$(DIST_NAME)"
	@echo "Built $(DIST_DIR)/$(DIST_NAME).tar.gz"

lint: lint-cli

lint-cli:
	shellcheck server/src/dist/faultline server/src/dist/*.sh make/*.sh .ci/run
