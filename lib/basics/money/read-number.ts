export type DecimalMark = '.' | ',';

/** A number's exact value for each decimal mark under which it is valid. */
export type NumberReadings = Partial<Record<DecimalMark, string>>;

const NUMBER_SHAPE = /^[-−]?[\d.,][\d.,'’\s]*$/;

/** Groups of three, or the Indian `1,23,456`. The same mark is used throughout. */
const GROUPED = /^[1-9]\d{0,2}([.,'’\s])(?:(?:\d{3}\1)*|(?<=,)(?:\d{2},)+)\d{3}$/;

const SCIENTIFIC = /^-?\d(?:[.,]\d{1,14})?E[+-]\d\d$/i;

/** Keyboards for Chinese and Japanese type digits and marks at full width. */
export function narrowDigits(text: string): string {
  return text.replace(/[０-９．，－]+/g, (wide) => wide.normalize('NFKC'));
}

/** `7,25` has one reading, `25.000` has two, and `12 stamps` has none. */
export function numberReadings(written: string): NumberReadings {
  if (/^[1-9]\d*$/.test(written)) return underEitherMark(written);
  const text = narrowDigits(written);
  if (SCIENTIFIC.test(text)) return underEitherMark(floatToDecimal(Number(text.replace(',', '.'))));
  if (!NUMBER_SHAPE.test(text)) return {};
  return { '.': readNumber(text, '.'), ',': readNumber(text, ',') };
}

/** A number typed on its own. If it has two readings, only the decimal mark can settle it. */
export function readOneNumber(text: string, decimalMark?: DecimalMark): string | undefined {
  return settleNumber(numberReadings(text), decimalMark);
}

export function settleNumber(
  readings: NumberReadings,
  decimalMark?: DecimalMark,
): string | undefined {
  const { '.': withDot, ',': withComma } = readings;
  const isAmbiguous = withDot !== undefined && withComma !== undefined && withDot !== withComma;
  return isAmbiguous ? decimalMark && readings[decimalMark] : (withDot ?? withComma);
}

export function underEitherMark(value: string | undefined): NumberReadings {
  return { '.': value, ',': value };
}

function readNumber(text: string, mark: DecimalMark): string | undefined {
  const unsigned = text.replace(/^[-−]/, '');
  const [whole = '', fraction, ...rest] = unsigned.split(mark);
  if (rest.length > 0) return undefined;
  if (fraction !== undefined && !/^\d+$/.test(fraction)) return undefined;
  if (!/^\d*$/.test(whole) && !GROUPED.test(whole)) return undefined;

  const sign = unsigned === text ? '' : '-';
  const digits = whole.replace(/\D/g, '').replace(/^0+/, '') || '0';
  return fraction === undefined ? sign + digits : `${sign}${digits}.${fraction}`;
}

/** A float's decimal digits, without an exponent or the noise in `0.30000000000000004`. */
export function floatToDecimal(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  return floatFormat.format(value);
}

const floatFormat = new Intl.NumberFormat('en', {
  useGrouping: false,
  maximumSignificantDigits: 15,
});

/** A float prints 16 or 17 digits, and its error shows as a run of zeros or nines before the last. */
export function withoutFloatNoise(decimal: string): string {
  const digits = decimal.replace(/^[-0.]+/, '').replace('.', '').length;
  const isNoisy = (digits === 16 || digits === 17) && /\.\d*(?:0{5}|9{5})\d{1,2}$/.test(decimal);
  return isNoisy ? floatToDecimal(Number(decimal)) : decimal;
}
