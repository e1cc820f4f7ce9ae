// Bundles the explorer's page into a module, so that users install nothing for it.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { projectRoot } from './install-script.js';
import { writeGenerated } from './write-generated.js';

const page = path.join(projectRoot, 'bindings/explorer/page');
const licence = readFileSync(path.join(projectRoot, 'node_modules/preact/LICENSE'), 'utf8');

function bundle(entry: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(page, entry)],
    bundle: true,
    minify: true,
    format: 'esm',
    banner: { js: `/*! Includes Preact.\n${licence}*/` },
    write: false,
  });
  return JSON.stringify(outputFiles.map(({ text }) => text).join(''));
}

writeGenerated(
  'page.ts',
  `// Generated from bindings/explorer/page/ by scripts/embed-page.ts.
export const script: string = ${bundle('main.tsx')};
export const styles: string = ${bundle('styles/index.css')};
`,
);
