// Builds dist/: the library as ES modules and as CommonJS, and the installation as single SQL files.
import './embed-page.js';
import './embed-sql.js';
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildInstallScript, buildUninstallScript, projectRoot } from './install-script.js';

const dist = path.join(projectRoot, 'dist');
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync(dist, { recursive: true, force: true });
for (const project of ['tsconfig.esm.json', 'tsconfig.cjs.json']) {
  execFileSync(process.execPath, [tsc, '-p', path.join(projectRoot, 'scripts', project)], { stdio: 'inherit' });
}
writeFileSync(path.join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n');
writeFileSync(path.join(dist, 'install.sql'), buildInstallScript());
writeFileSync(path.join(dist, 'uninstall.sql'), buildUninstallScript());
chmodSync(path.join(dist, 'esm/cli/main.js'), 0o755);
