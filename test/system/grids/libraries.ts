import { createRequire } from 'node:module';

/** The grids are installed apart, so they have no types here. The recipes check the packed package against them. */
export const requireLibrary = createRequire(new URL('../../grid-libraries/package.json', import.meta.url));

/** Gives the grids a page to live in. Call it before loading them. */
export function openPage() {
  const { JSDOM } = requireLibrary('jsdom');
  const { window } = new JSDOM('<body></body>', { pretendToBeVisual: true });
  const missing = Object.getOwnPropertyNames(window).filter(
    (name) => !(name in globalThis) && !/^_|Storage$/.test(name),
  );
  for (const name of missing) Object.assign(globalThis, { [name]: window[name] });
  // The locale tells AG Grid on which day a week starts.
  Object.defineProperty(globalThis, 'navigator', { value: { userAgent: '', platform: '', language: 'en-GB' } });
  return window.document;
}
