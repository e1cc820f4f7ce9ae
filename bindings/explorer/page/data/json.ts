// JSON whose numbers keep every digit, on their way to the screen and back to the database.
interface ExactNumber {
  readonly rawJSON: string;
}

export type Value = string | number | boolean | null | ExactNumber | Value[] | { [key: string]: Value };
export type Row = Record<string, Value>;

const exactJson = JSON as JSON & {
  rawJSON: (text: string) => ExactNumber;
  isRawJSON: (value: unknown) => value is ExactNumber;
};

export const CAN_KEEP_DIGITS: boolean = 'rawJSON' in JSON;

/** A number that JavaScript would write otherwise stays as its text, which JSON.stringify writes back. */
export function parseJson(text: string): Value {
  return JSON.parse(text, (_key, value: unknown, context?: { source?: string }) =>
    typeof value === 'number' && context?.source && context.source !== String(value)
      ? exactJson.rawJSON(context.source)
      : value,
  ) as Value;
}

export function tryParseJson(text: string): Value | undefined {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

export function isObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !exactJson.isRawJSON(value);
}

export function toText(value: Value): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

const LINE_WIDTH = 80;

/** Indents only what does not fit on a line. */
export function printJson(value: Value, indent = ''): string {
  if (!Array.isArray(value) && !isObject(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const [open, close, items] = Array.isArray(value)
    ? ['[', ']', value.map((item) => printJson(item, inner))]
    : ['{', '}', Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${printJson(item, inner)}`)];
  const line = open + items.join(', ') + close;
  if (indent.length + line.length <= LINE_WIDTH && !line.includes('\n')) return line;
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}
