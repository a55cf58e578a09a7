# make test-browser   drive the report in headless Chromium; `make test` needs no browser
# make lint-scripts   ESLint, TypeScript and Prettier on the JavaScript, and ShellCheck on the shell

BROWSER_TESTS := tests/browser
SHELL_SCRIPTS = $(shell grep -rlIE '^\#!.*\b(ba)?sh$$' --exclude-dir=node_modules .ci mk tests examples datasets)

$(BROWSER_TESTS)/node_modules/.package-lock.json: $(BROWSER_TESTS)/package-lock.json
	@mk/scripts/install-packages browser
	npm --prefix $(BROWSER_TESTS) ci --ignore-scripts --no-audit --no-fund

.PHONY: test-browser lint-scripts
test-browser: $(BROWSER_TESTS)/node_modules/.package-lock.json
	@mk/scripts/install-packages build run browser
	@$(MAKE) all
	FIDBENCH_BUILD='$(abspath $(BUILD))' npm --prefix $(BROWSER_TESTS) test

lint-scripts: $(BROWSER_TESTS)/node_modules/.package-lock.json
	npm --prefix $(BROWSER_TESTS) run lint
	shellcheck --severity=warning $(SHELL_SCRIPTS)
