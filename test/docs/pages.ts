import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../../scripts/install-script.js';

export const read = (file: string) => readFileSync(path.join(projectRoot, file), 'utf8');

export const PAGES = [
  'README.md',
  ...readdirSync(path.join(projectRoot, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

/** A page's fenced blocks in one language. A JSON block straight after one becomes its expected value. */
export function codeOf(page: string, language: 'sql' | 'ts') {
  const blocks = read(page).matchAll(/^```(.*)\n([^]*?)^```\n(?:\n```json\n([^]*?)^```\n)?/gm);
  return [...blocks]
    .filter(([, info]) => info === language)
    .map(([, , code, json]) => (json && language === 'sql' ? `${code}-- → ${json.replaceAll('\n', '')}\n` : code))
    .join('\n');
}

export const pagesWith = (language: 'sql' | 'ts') => PAGES.filter((page) => codeOf(page, language));
