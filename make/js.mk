# Lint and format for all JavaScript and TypeScript.
JS_TOOLS := make/eslint/node_modules/.bin
JS_SOURCES := bindings/node examples/node make/eslint server/src/test/page server/src/main/resources/dev/faultline/web
PRETTIER := $(JS_TOOLS)/prettier --print-width 100 --ignore-path .gitignore \
	--ignore-path bindings/node/.gitignore --log-level warn

.PHONY: lint-js format-js

lint: lint-js

lint-js: make/eslint/$(INSTALLED)
	$(JS_TOOLS)/eslint --config make/eslint/eslint.config.js --max-warnings 0 $(JS_SOURCES)
	$(PRETTIER) --check $(JS_SOURCES)

format: format-js

format-js: make/eslint/$(INSTALLED)
	$(PRETTIER) --write $(JS_SOURCES)
