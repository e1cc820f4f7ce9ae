// Writes the SQL into a module, so that a bundled app reads nothing from disk.
import { buildInstallScript, buildUninstallScript } from './install-script.js';
import { writeGenerated } from './write-generated.js';

writeGenerated(
  'sql.ts',
  `// Generated from sql/ and migrations/ by scripts/embed-sql.ts.
export const installScript: string = ${JSON.stringify(buildInstallScript())};
export const uninstallScript: string = ${JSON.stringify(buildUninstallScript())};
`,
);
