BIN := node_modules/.bin
TSX := scripts/in-scratch node --import tsx
VITEST := scripts/in-scratch $(BIN)/vitest run
NPM_INSTALL := NODE_DISABLE_COMPILE_CACHE=1 npm install --no-save --ignore-scripts --no-audit --no-fund
PACKAGES := node_modules/.installed
OLDER_SERVERS := test/servers/node_modules/.installed
PRISMA := test/prisma/node_modules/.generated
GRID_LIBRARIES := test/grid-libraries/node_modules/.installed
MAJORS := 14 15 16 17

.PHONY: test fuzz test-system test-matrix test-upgrade test-releases test-prove check-sql api-snapshot freeze-migrations
.PHONY: demo explore test-browser test-install
.PHONY: bench psql migrate build generate languages lint typecheck embed

# Imports real data into a throwaway server, and filters it.
demo: embed
	@$(TSX) scripts/demo.ts

# Serves the same data, to explore in a browser. FILE=my.csv serves another file.
explore: embed
	@$(TSX) bindings/cli/main.ts serve '$(or $(FILE),node_modules/vega-datasets/data/birdstrikes.csv)'

# Needs only Node and make. ONLY='pgtap -t cast/' runs a part, PG_MAJOR=14 another version.
test: embed $(if $(PG_MAJOR),$(OLDER_SERVERS))
	$(VITEST) $(ONLY)

# Each way to install, upgrade and uninstall. It takes ONLY and PG_MAJOR too.
test-install: embed $(if $(PG_MAJOR),$(OLDER_SERVERS))
	$(VITEST) --mode install $(ONLY)

# Needs psql, pg_dump, PgBouncer, git, OpenSSL and the npm registry.
test-system: embed $(OLDER_SERVERS) $(PRISMA) $(GRID_LIBRARIES)
	$(VITEST) --mode system $(ONLY)

# Needs Chromium on the PATH, or CHROMIUM=<program>.
test-browser: embed
	$(VITEST) --mode chromium $(ONLY)

# Runs test/fuzz/ for longer. SEED=7 repeats a run, and SIZE=100 draws 100 times the samples of `make test`.
fuzz: embed $(if $(PG_MAJOR),$(OLDER_SERVERS))
	FUZZ_SEED=$(or $(SEED),$$(date +%s)) FUZZ_SIZE=$(or $(SIZE),30) $(VITEST) $(or $(ONLY),test/fuzz)

test-matrix:
	@for major in $(MAJORS); do echo "PostgreSQL $$major"; $(MAKE) test test-install PG_MAJOR=$$major || exit; done

# FROM=<commit or tag>, by default each release.
test-upgrade: embed
	$(VITEST) --mode system test/releases/upgrade

# Runs each release's pgTAP files on today's code. ONLY=cast/ runs a folder or a file.
test-releases: embed
	$(VITEST) --mode system test/releases/public-tests $(if $(ONLY),-t '$(ONLY)')

# Accepts the present API as the one that test-system compares with.
api-snapshot: embed
	$(VITEST) --mode system test/system/api.test -t 'matches its snapshot' --update

# Records the hashes of new migrations, and never changes a recorded one.
freeze-migrations:
	@for file in migrations/*.sql; do \
		grep -qs " $$file$$" test/api/migrations.sha256 || shasum -a 256 $$file >> test/api/migrations.sha256; \
	done

test-prove: embed
	$(TSX) test/support/with-database.ts pg_prove --recurse --ext .sql test/sql

# Needs Debian's postgresql-15 and postgresql-15-plpgsql-check.
check-sql:
	pg_virtualenv -t -v 15 -i '--encoding=UTF8 --locale=C.UTF-8 --no-sync' -o log_min_messages=panic \
		psql -X -q -v ON_ERROR_STOP=1 -f sql/install.sql -f scripts/check-sql.sql

# ONLY='pages values' runs some parts, PG_MAJOR=15 another version.
bench: build $(if $(PG_MAJOR),$(OLDER_SERVERS))
	@$(TSX) test/bench/run.ts $(ONLY)

psql: embed
	$(TSX) test/support/with-database.ts psql

# Installs into DATABASE_URL, with node-pg-migrate running migrations/.
migrate: $(PACKAGES)
	@$(TSX) scripts/migrate.ts

build: $(PACKAGES)
	$(TSX) scripts/build.ts

# Writes the builders, their types and docs/functions.md from sieve.list_functions().
generate: embed
	$(TSX) test/support/with-database.ts node --import tsx scripts/generate.ts

# Writes the words of the languages in scripts/languages/languages.ts, from Unicode's CLDR. Needs the npm registry.
languages: $(PACKAGES)
	cd scripts/languages && $(NPM_INSTALL) --no-package-lock
	$(TSX) scripts/languages/generate.ts

lint: embed
	$(BIN)/eslint .
	$(BIN)/prettier --check '**/*.{ts,tsx,js,css}' --ignore-path .gitignore

typecheck: embed
	$(BIN)/tsc
	$(BIN)/tsc -p bindings/explorer/page
	$(BIN)/tsc -p test

embed: $(PACKAGES)
	@$(TSX) --import ./scripts/embed-page.ts scripts/embed-sql.ts

$(PACKAGES): package-lock.json
	$(NPM_INSTALL) && touch $@

$(OLDER_SERVERS): test/servers/package-lock.json
	cd test/servers && $(NPM_INSTALL) && touch node_modules/.installed

$(GRID_LIBRARIES): test/grid-libraries/package-lock.json
	cd test/grid-libraries && $(NPM_INSTALL) && touch node_modules/.installed

# Generating a client needs no schema engine, so naming one keeps Prisma from downloading it.
$(PRISMA): test/prisma/package-lock.json test/prisma/schema.prisma
	cd test/prisma && $(NPM_INSTALL) && \
		CHECKPOINT_DISABLE=1 PRISMA_SCHEMA_ENGINE_BINARY=/bin/false $(BIN)/prisma generate --no-hints
	touch $@
