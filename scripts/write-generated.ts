import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from './install-script.js';

/** Writes a file of bindings/generated/, but only if it has changed: another run may be reading it. */
export function writeGenerated(name: string, source: string): void {
  const file = path.join(projectRoot, 'bindings/generated', name);
  if (existsSync(file) && readFileSync(file, 'utf8') === source) return;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, source);
}
