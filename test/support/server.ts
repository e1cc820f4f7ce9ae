import { fileURLToPath } from 'node:url';
import { platformName, resolvePlatformPackage } from '../../bindings/embedded/binaries.js';
import { startServer } from '../../bindings/embedded/server.js';

const DEFAULT_MAJOR = '18';

/** A throwaway server of a major version, by default the one in PG_MAJOR. */
export function startTestServer(settings: Record<string, string> = {}, major = process.env.PG_MAJOR || DEFAULT_MAJOR) {
  const olderServers = fileURLToPath(new URL('../servers/package.json', import.meta.url));
  const packageFolder =
    major === DEFAULT_MAJOR ? undefined : resolvePlatformPackage(`postgres-${major}-${platformName}`, olderServers);
  return startServer({ packageFolder, settings: { timezone: 'UTC', datestyle: 'iso, mdy', jit: 'off', ...settings } });
}

/** The server in DATABASE_URL, where only scratch databases are touched, or else a throwaway one. */
export async function openTestServer() {
  const url = process.env.DATABASE_URL;
  return url ? { url, stop: () => {} } : await startTestServer();
}
