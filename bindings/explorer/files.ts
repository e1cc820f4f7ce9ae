// The page's files. scripts/embed-page.ts bundles page/ into the module that they come from.
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect width="24" height="24" rx="6"
fill="#0d7a6f"/><path d="M6 8h12M8.5 12h7M11 16h2" stroke="#fff" stroke-width="2" stroke-linecap="round"/></svg>`;

export interface PageFile {
  type: string;
  text: string;
}

function writeDocument(token: string, timeZone: string): string {
  return `<!doctype html>
<html lang="en" data-time-zone="${encodeURIComponent(timeZone)}">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>pg-sieve</title>
    <link rel="icon" href="/icon.svg?token=${token}">
    <link rel="stylesheet" href="/page.css?token=${token}">
    <script type="module" src="/page.js?token=${token}"></script>
  </head>
  <body><noscript>This page needs JavaScript.</noscript></body>
</html>
`;
}

/** By their paths. Without a `timeZone`, the page takes the browser's. */
export async function listPageFiles(token: string, timeZone = ''): Promise<Map<string, PageFile>> {
  const { script, styles } = await import('../generated/page.js');
  return new Map([
    ['/', { type: 'text/html', text: writeDocument(token, timeZone) }],
    ['/page.js', { type: 'text/javascript', text: script }],
    ['/page.css', { type: 'text/css', text: styles }],
    ['/icon.svg', { type: 'image/svg+xml', text: ICON }],
  ]);
}
