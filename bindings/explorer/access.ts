// Who may talk to the explorer, and what a browser may do with its answers.
import { createHash, timingSafeEqual } from 'node:crypto';

const POLICY: readonly string[] = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export const SAFETY_HEADERS: Readonly<Record<string, string>> = {
  'content-security-policy': POLICY.join('; '),
  // The page's address holds the token.
  'referrer-policy': 'no-referrer',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

/** Hashes have one length, so the time that this takes tells nothing of the token. */
function isSame(given: string, token: string): boolean {
  const hash = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(hash(given), hash(token));
}

/** The reason to turn a request away, if there is one. No cookie is used: every port of a host would get it. */
export function findRefusal({ headers, url }: Request, port: number, token: string): string | undefined {
  const { origin, searchParams } = new URL(url);
  // A site can point a name of its own at 127.0.0.1, and would then count as the same origin.
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  if (!hosts.includes(headers.get('host') ?? '')) return `This server answers only as ${hosts.join(' or ')}.`;
  if ((headers.get('origin') ?? origin) !== origin) return 'This server answers only its own page.';

  const given = /^Bearer (.+)/.exec(headers.get('authorization') ?? '')?.[1] ?? searchParams.get('token') ?? '';
  if (isSame(given, token)) return undefined;
  return 'The token is missing or out of date. Open the address that pg-sieve serve printed.';
}
