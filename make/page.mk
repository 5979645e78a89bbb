# The page's tests, which install what they need, but for Node 20+ and Chromium themselves.
PAGE_TEST := server/src/test/page

.PHONY: test-page screenshot

test-page: $(JAR) $(PAGE_TEST)/$(INSTALLED) ## Test the page in headless Chromium (on the PATH, or CHROMIUM=file)
	$(WITH_SERVER) 'node --test --test-reporter=spec $(PAGE_TEST)/page.test.js'
	FAULTLINE_TOKEN=page-test-token-0123456789 \
		$(WITH_SERVER) 'node --test --test-reporter=spec $(PAGE_TEST)/token.test.js'
	FAULTLINE='java -jar $(JAR)' node --test --test-reporter=spec $(PAGE_TEST)/report.test.js

screenshot: $(JAR) $(PAGE_TEST)/$(INSTALLED) ## Write docs/page.png
	$(WITH_SERVER) 'node $(PAGE_TEST)/screenshot.js docs/page.png'
