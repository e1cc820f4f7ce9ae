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
  let piece: IteratorResult<string, void> | undefined = await pieces.next();
  let stall: ReturnType<typeof setTimeout> | undefined;
  let output: ReadableStreamDefaultController<Uint8Array>;

  async function stop(): Promise<void> {
    clearTimeout(stall);
    download.signal.removeEventListener('abort', cutOff);
    stopping.abort();
    await pieces.return().catch(() => undefined);
  }
  /** Breaks the connection, so that no client takes a part of the file for the whole. */
  function cutOff(): void {
    output.error(new Error('The export was cut off.'));
    void stop();
  }
  function awaitReader(): void {
    stall = setTimeout(cutOff, download.maxStallMs);
  }

  const encoder = new TextEncoder();
  const stream: ReadableStream<Uint8Array> = new ReadableStream(
    {
      start(controller) {
        output = controller;
        download.signal.addEventListener('abort', cutOff);
        awaitReader();
        if (download.signal.aborted) cutOff();
      },
      async pull() {
        clearTimeout(stall);
        try {
          const { done, value } = piece ?? (await pieces.next());
          piece = undefined;
          if (done) {
            output.close();
            await stop();
          } else {
            output.enqueue(encoder.encode(value));
            awaitReader();
          }
        } catch (error) {
          if (!stopping.signal.aborted) download.report(error);
          cutOff();
        }
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
  const headers = { 'content-type': 'text/csv; charset=utf-8', 'content-disposition': nameAttachment(download.name) };
  return new Response(stream, { headers: { ...COMMON_HEADERS, ...headers } });
}
