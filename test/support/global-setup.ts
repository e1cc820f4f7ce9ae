import type { TestProject } from 'vitest/node';
import { readCatalogue } from './catalogue.js';
import { createInstalledDatabase } from './scratch-database.js';
import { openTestServer } from './server.js';

declare module 'vitest' {
  export interface ProvidedContext {
    serverUrl: string;
    installedTemplate: string;
    /** What a fresh installation holds, for comparing other ways to get there. */
    freshCatalogue: Record<string, string>;
  }
}

export default async function setup(project: TestProject) {
  const server = await openTestServer();
  const template = await createInstalledDatabase(server.url);
  project.provide('serverUrl', server.url);
  project.provide('installedTemplate', template.name);
  project.provide('freshCatalogue', await readCatalogue(template.url));
  return async () => {
    await template.drop();
    server.stop();
  };
}
