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

/** Their TypeScript needs other libraries or the packed package, so `make test-system` runs it. */
export const RECIPES = 'docs/recipes.md';
export const TUTORIAL = 'docs/tutorial.md';
export const RUN_AS_PROGRAMS = [RECIPES, TUTORIAL, 'README.md'];

/** The fenced blocks in one language. A JSON block straight after one becomes its expected value. */
function codeIn(text: string, language: string) {
  const blocks = text.matchAll(/^```(.*)\n([^]*?)^```\n(?:\n```json\n([^]*?)^```\n)?/gm);
  return [...blocks]
    .filter(([, info]) => info === language)
    .map(([, , code, json]) => (json && language === 'sql' ? `${code}-- → ${json.replaceAll('\n', '')}\n` : code))
    .join('\n');
}

export const codeOf = (page: string, language: string) => codeIn(read(page), language);

export function typeScriptBySection(page: string) {
  const sections = read(page).split(/^## /m);
  return sections.map((text) => [text.split('\n')[0], codeIn(text, 'ts')] as const).filter(([, code]) => code);
}

export const squeeze = (lines: string[]) => lines.join(' ').replace(/\s+/g, ' ').trim();

/** What TypeScript says that it prints. */
export function promisedOutput(code: string) {
  const promises = code.matchAll(/\/\/ → (.*(?:\n *\/\/ {2}.*)*)/g);
  return squeeze([...promises].map(([, text = '']) => text.replace(/\n *\/\//g, '')));
}

export const pagesWith = (language: string) => PAGES.filter((page) => codeOf(page, language));
