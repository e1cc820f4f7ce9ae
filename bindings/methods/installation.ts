import { callForText, type Context } from '../call.js';

export interface InstallationMethods {
  /** Installs or upgrades the SQL package. It is all or nothing, and can be repeated. */
  install(): Promise<void>;
  /** Removes the package, or refuses and lists what depends on it. */
  uninstall(): Promise<void>;
  /** The version of the package in the database. */
  version(): Promise<string>;
}

export function createInstallationMethods({ read, write }: Context): InstallationMethods {
  return {
    async install() {
      await write((await import('../generated/sql.js')).installScript);
    },
    async uninstall() {
      await write((await import('../generated/sql.js')).uninstallScript);
    },
    version: () => callForText(read, 'version', []),
  };
}
