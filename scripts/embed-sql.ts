// Writes the SQL into a module, so that a bundled app reads nothing from disk.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildInstallScript, buildUninstallScript, projectRoot } from './install-script.js';

const folder = path.join(projectRoot, 'bindings/generated');

mkdirSync(folder, { recursive: true });
writeFileSync(
  path.join(folder, 'sql.ts'),
  `// Generated from sql/ and migrations/ by scripts/embed-sql.ts.
export const installScript: string = ${JSON.stringify(buildInstallScript())};
export const uninstallScript: string = ${JSON.stringify(buildUninstallScript())};
`,
);
