TSX := npx tsx

.PHONY: test test-prove psql lint typecheck embed

test: embed
	npx vitest run $(ONLY)

test-prove: embed
	$(TSX) test/support/with-database.ts pg_prove --recurse --ext .sql test/sql

psql: embed
	$(TSX) test/support/with-database.ts psql

lint: embed
	npx eslint .
	npx prettier --check '**/*.{ts,js}' --ignore-path .gitignore

typecheck: embed
	npx tsc

embed: node_modules/.package-lock.json
	@$(TSX) scripts/embed-sql.ts

node_modules/.package-lock.json: package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund

test/servers/node_modules/.package-lock.json: test/servers/package-lock.json
	cd test/servers && npm ci --ignore-scripts --no-audit --no-fund
