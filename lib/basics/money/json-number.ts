const JSON_NUMBER = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

/** More places than any field holds. `1e999999999` must not be spelled out. */
const LARGEST_EXPONENT = 100;

/** The exact value of a JSON number as a decimal, without using a float: `1.50e3` is `1500`. */
export function exactDecimal(written: string): string {
  const [, sign = '', whole, fraction = '', exponent = '0'] = JSON_NUMBER.exec(written) ?? [];
  if (whole === undefined || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return written;

  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  // The lookbehind keeps the search linear.
  const after = digits.slice(Math.max(0, point)).replace(/(?<!0)0+$/, '');
  const unsigned = after === '' ? before : `${before}.${after}`;
  return unsigned === '0' ? unsigned : sign + unsigned;
}
