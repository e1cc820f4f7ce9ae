// The entry point pg-sieve/node-http: a handler of the Fetch API as a listener for node:http.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

/** Reads only when asked to, so a request that is refused is never held in memory. */
function streamBody(incoming: IncomingMessage): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array, undefined> | undefined;
  return new ReadableStream(
    {
      async pull(controller) {
        if (!chunks && incoming.readableDidRead) {
          throw new Error('The body was read already. Mount this listener before any body parser.');
        }
        chunks ??= incoming.iterator({ destroyOnReturn: false }) as AsyncIterator<Uint8Array, undefined>;
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    { highWaterMark: 0 },
  );
}

function toRequest(incoming: IncomingMessage, signal: AbortSignal): Request {
  const { method = 'GET', url = '/', socket } = incoming;
  // Only its origin is taken, so that a Host with a slash cannot change the path.
  const { origin } = new URL(`${'encrypted' in socket ? 'https' : 'http'}://${incoming.headers.host ?? 'localhost'}`);
  const headers = Object.entries(incoming.headers).flatMap(([name, values = []]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  const body = method === 'GET' || method === 'HEAD' ? null : streamBody(incoming);
  return new Request(url.startsWith('/') ? origin + url : url, { method, headers, body, signal, duplex: 'half' });
}

async function send({ status, headers, body }: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.statusCode = status;
  for (const [name, value] of headers) outgoing.setHeader(name, name === 'set-cookie' ? headers.getSetCookie() : value);
  // A body that breaks off destroys the connection, which is how the client learns of it.
  if (body) await pipeline(Readable.fromWeb(body), outgoing).catch(() => undefined);
  else outgoing.end();
}

/** For `http.createServer`. The request's signal is aborted when the client leaves. */
export function toNodeListener(
  handler: (request: Request) => Response | Promise<Response>,
): (incoming: IncomingMessage, outgoing: ServerResponse) => void {
  return (incoming, outgoing) => {
    const leaving = new AbortController();
    let request: Request;
    try {
      request = toRequest(incoming, leaving.signal);
    } catch {
      outgoing.writeHead(400).end();
      return;
    }
    outgoing.once('close', () => {
      // This also keeps the Request alive: once it is collected, its signal no longer follows ours.
      if (!outgoing.writableFinished && !request.signal.aborted) leaving.abort();
    });
    // What is left of a refused body is dropped, so that the client can finish sending and read the answer.
    outgoing.once('finish', () => incoming.removeAllListeners('readable').resume());

    const respond = async (): Promise<void> => send(await handler(request), outgoing);
    respond().catch((error: unknown) => {
      console.error(error);
      outgoing.writeHead(500).end();
    });
  };
}
