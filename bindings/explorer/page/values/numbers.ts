// Numbers in the browser's locale. They are handled as text, so that no digit is lost.
const wholeNumbers = new Intl.NumberFormat(undefined, { numberingSystem: 'latn' });
const shortNumbers = new Intl.NumberFormat(undefined, { notation: 'compact', maximumSignificantDigits: 3 });
const DECIMAL_SIGN = wholeNumbers.formatToParts(0.5).find(({ type }) => type === 'decimal')?.value ?? '.';

export function formatNumber(number: string | number): string {
  const [, sign = '', whole, fraction] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(String(number)) ?? [];
  if (whole === undefined) return String(number);
  return sign + wholeNumbers.format(BigInt(whole)) + (fraction ? DECIMAL_SIGN + fraction : '');
}

/** For a computed value such as an average, whose digits may never end. It says so if it has rounded. */
export function formatRounded(number: string): string {
  if (!/^-?\d+\.\d{7,}$/.test(number)) return formatNumber(number);
  const digits = Math.abs(Number(number)) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 };
  const rounded = new Intl.NumberFormat(undefined, { numberingSystem: 'latn', ...digits });
  return `≈ ${rounded.format(number as Intl.StringNumericLiteral)}`;
}

export function formatShort(number: number): string {
  return shortNumbers.format(number);
}

export function countOf(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}
