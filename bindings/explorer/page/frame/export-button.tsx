// Saves all matching rows as CSV. The file is offered only once it is whole.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Failure, send, toFailure } from '../data/api.js';
import { listShownColumns, writeQuery } from '../data/query.js';
import { useScreen } from '../data/screen.js';
import { Button } from '../parts/button.js';
import { Dialog } from '../parts/dialog.js';

/** Long enough for the browser to start saving. */
const KEEP_FILE_MS = 60_000;

function offer(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}

export function ExportButton(): JSX.Element {
  const { table, view } = useScreen();
  const [running, setRunning] = useState<AbortController>();
  const [fault, setFault] = useState('');
  useEffect(() => () => running?.abort(), [running]);

  async function start(): Promise<void> {
    const controller = new AbortController();
    setRunning(controller);
    try {
      const query = writeQuery(table, view, listShownColumns(table, view));
      const response = await send([table.id, 'export'], query, controller.signal);
      const file = await response.blob().catch(() => {
        throw new Failure('The export broke off. The terminal that runs pg-sieve serve has the reason.');
      });
      offer(file, `${table.name}.csv`);
    } catch (error) {
      if (!controller.signal.aborted) setFault(toFailure(error).message);
    }
    setRunning((current) => (current === controller ? undefined : current));
  }

  return (
    <>
      {running ? (
        <Button icon="close" label="Stop exporting" onClick={() => setRunning(undefined)} />
      ) : (
        <Button icon="download" label="Export CSV" onClick={() => void start()} />
      )}
      {fault && (
        <Dialog title="Nothing was exported" look="small" onClose={() => setFault('')}>
          <p>{fault}</p>
        </Dialog>
      )}
    </>
  );
}
