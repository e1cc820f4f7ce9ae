import type { TestProject } from 'vitest/node';
import { createInstalledDatabase } from './scratch-database.js';
import { openTestServer } from './server.js';

declare module 'vitest' {
  export interface ProvidedContext {
    serverUrl: string;
    installedTemplate: string;
  }
}

export default async function setup(project: TestProject) {
  const server = await openTestServer();
  const template = await createInstalledDatabase(server.url);
  project.provide('serverUrl', server.url);
  project.provide('installedTemplate', template.name);
  return async () => {
    await template.drop();
    server.stop();
  };
}
