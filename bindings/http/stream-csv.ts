// An export holds a connection while it is read, so each way in which a reader can go must end it.
import { withSignal } from '../call.js';
import { exportCsv } from '../export/export-csv.js';
import type { RawJson } from '../json.js';
import type { OpenTable } from '../table/guarded-table.js';
import { COMMON_HEADERS } from './faults.js';

export interface Download {
  name: string;
  signal: AbortSignal;
  maxStallMs: number;
  report: (error: unknown) => void;
}

function nameAttachment(name: string): string {
  const escape = (sign: string): string => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
  const encoded = encodeURIComponent(name).replace(/['()*]/g, escape);
  return `attachment; filename="${name.replace(/[^\w -]/g, '_')}.csv"; filename*=UTF-8''${encoded}.csv`;
}

export async function streamCsv({ context, table }: OpenTable, query: RawJson, download: Download): Promise<Response> {
  const stopping = new AbortController();
  const pieces = exportCsv(withSignal(context, stopping.signal), table, query);
  // A faulty query fails here, while the status can still say so.
  let first: IteratorResult<string, void> | undefined = await pieces.next();
  let stall: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    clearTimeout(stall);
    download.signal.removeEventListener('abort', stop);
    stopping.abort();
    pieces.return().catch(() => undefined);
  }
  download.signal.addEventListener('abort', stop);
  stall = setTimeout(stop, download.maxStallMs);
  if (download.signal.aborted) stop();

  async function readPiece(): Promise<IteratorResult<string, void>> {
    clearTimeout(stall);
    const next = first ?? (await pieces.next());
    first = undefined;
    // An export that was stopped would seem to have come to its end.
    stopping.signal.throwIfAborted();
    if (next.done) stop();
    else stall = setTimeout(stop, download.maxStallMs);
    return next;
  }

  async function pull(output: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      const { done, value } = await readPiece();
      if (done) output.close();
      else output.enqueue(new TextEncoder().encode(value));
    } catch (error) {
      const isFailure = !stopping.signal.aborted;
      stop();
      // This breaks the connection, so that no client takes a part of the file for the whole.
      output.error(new Error('The export was cut off.'));
      if (isFailure) download.report(error);
    }
  }

  const stream: ReadableStream<Uint8Array> = new ReadableStream({ pull, cancel: stop }, { highWaterMark: 0 });
  const headers = { 'content-type': 'text/csv; charset=utf-8', 'content-disposition': nameAttachment(download.name) };
  return new Response(stream, { headers: { ...COMMON_HEADERS, ...headers } });
}
