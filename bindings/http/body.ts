import { isPlainObject, rawJson, type RawJson } from '../json.js';
import { clientFault } from './faults.js';

export interface Body {
  /** What the database gets, with every digit of every number. */
  json: RawJson;
  /** Only to look at. */
  parsed: Record<string, unknown>;
}

// A form on another site cannot send this type, and a script there must first ask the server.
const JSON_TYPE = /^application\/json\s*(;\s*charset=("?)utf-?8\2\s*)?;?$/i;

function requireJsonType(headers: Headers): void {
  if (!JSON_TYPE.test(headers.get('content-type') ?? '')) {
    throw clientFault('unsupported_media_type', 'Send the body as JSON in UTF-8, with Content-Type: application/json.');
  }
  if ((headers.get('content-encoding') ?? 'identity').toLowerCase() !== 'identity') {
    throw clientFault('unsupported_media_type', 'Send the body without a Content-Encoding.');
  }
}

/** Counts as it reads, because a body in chunks states no length. */
async function readBytes(request: Request, maxBytes: number): Promise<Uint8Array[]> {
  const tooLarge = (): Error => clientFault('body_too_large', `The body is larger than ${maxBytes} bytes.`);
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge();
  const reader = (request.body as ReadableStream<Uint8Array> | null)?.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; reader;) {
    const { done, value } = await reader.read();
    if (done) break;
    size += value.byteLength;
    // To cancel the stream would close the connection before the answer is sent.
    if (size > maxBytes) throw tooLarge();
    chunks.push(value);
  }
  return chunks;
}

function decode(chunks: Uint8Array[]): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('') + decoder.decode();
  } catch {
    throw clientFault('invalid_json', 'The body is not valid UTF-8.');
  }
}

function requireJson(text: string): RawJson {
  if (text === '') throw clientFault('invalid_json', 'The body is empty. Send a JSON object, such as {}.');
  try {
    return rawJson(text);
  } catch (error) {
    throw clientFault('invalid_json', (error as Error).message);
  }
}

export async function readBody(request: Request, maxBytes: number): Promise<Body> {
  requireJsonType(request.headers);
  const json = requireJson(decode(await readBytes(request, maxBytes)));
  const parsed = JSON.parse(json.rawJson) as Body['parsed'];
  if (!isPlainObject(parsed)) throw clientFault('invalid_query', 'The body must be a JSON object.');
  return { json, parsed };
}
