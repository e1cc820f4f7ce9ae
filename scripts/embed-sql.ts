// Writes the SQL into a module, so that a bundled app reads nothing from disk.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildInstallScript, buildUninstallScript, projectRoot } from './install-script.js';

const file = path.join(projectRoot, 'bindings/generated/sql.ts');
const source = `// Generated from sql/ and migrations/ by scripts/embed-sql.ts.
export const installScript: string = ${JSON.stringify(buildInstallScript())};
export const uninstallScript: string = ${JSON.stringify(buildUninstallScript())};
`;

// Another run may be reading the file.
if (!existsSync(file) || readFileSync(file, 'utf8') !== source) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, source);
}
