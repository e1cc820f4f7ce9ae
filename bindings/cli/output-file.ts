import { lstat, open, rename, rm } from 'node:fs/promises';

export type Write = (text: string) => Promise<void>;

/** Writes beside the file and then takes its place, so that a failure leaves the old file, and no half of a new one. */
export async function withOutputFile<Result>(path: string, work: (write: Write) => Promise<Result>): Promise<Result> {
  const old = await lstat(path).catch(() => undefined);
  // A pipe, a device or a link must not be replaced.
  const draft = old && !old.isFile() ? path : `${path}.${process.pid}.part`;
  const file = await open(draft, 'w', old?.mode).catch((cause: unknown) => {
    throw new Error(`Cannot write ${path}: ${(cause as Error).message.replace(/^\w+: |, open .*/gs, '')}.`);
  });
  try {
    const result = await work((text) => file.writeFile(text)).finally(() => file.close());
    if (draft !== path) await rename(draft, path);
    return result;
  } catch (error) {
    if (draft !== path) await rm(draft, { force: true });
    throw error;
  }
}
