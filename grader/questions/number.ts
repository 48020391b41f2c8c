// A number as a student types or pastes it. What could mean two things is refused, never guessed.
import { Refusal } from '../faults.ts';

export const MAX_NUMBER_LENGTH = 100;

const FRACTION = /^([\d., ']+)\/([\d., ']+)$/;
const SCIENTIFIC = /^([\d., ']+?)(?: ?e ?([+-]?\d+)| ?[x×*·⋅] ?10\^[({]?([+-]?\d+)[)}]?)?$/i;

export function readNumber(typed: string): number {
  if (typed.length > MAX_NUMBER_LENGTH) {
    throw new Refusal(`A number may have ${MAX_NUMBER_LENGTH} characters at most.`);
  }
  const [, sign, body, percent] = /^([+-]?)(.*?)(%?)$/.exec(tidy(typed))!;
  const value = readMagnitude(body) / (percent ? 100 : 1);
  if (!Number.isFinite(value)) {
    throw new Refusal(
      `"${typed.replace(/\p{C}/gu, ' ').trim()}" cannot be read as a number. ` +
        'Write one number, such as 0.333, 1/3 or 3.3e-1, with no words or units.',
    );
  }
  return sign === '-' && value !== 0 ? -value : value;
}

function tidy(typed: string): string {
  return (
    typed
      .replace(/\p{Cf}/gu, '')
      // Normalizing alone would turn 10² into 102, 10₂ too, and 1½ into 11/2.
      .replace(/[⁺⁻⁰¹²³⁴-⁹]+/g, '^$&')
      .replace(/(?![⁰¹²³⁴-⁹])\p{No}/gu, ' $&')
      .normalize('NFKC')
      .replace(/[\u2212\u2010-\u2014]/g, '-')
      .replace(/[⁄∕÷]/g, '/')
      .replaceAll('’', "'")
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/^\$(.*)\$$/, '$1')
      .replace(/^[=≈~]/, '')
      .replace(/ ?([-+/^%]) ?/g, '$1')
      .trim()
  );
}

function readMagnitude(text: string): number {
  const fraction = FRACTION.exec(text);
  if (fraction !== null) {
    // "1 100/200" may be a mixed number.
    if (/\d \d/.test(fraction[1])) return NaN;
    return Number(readDecimal(fraction[1])) / Number(readDecimal(fraction[2]));
  }
  const match = SCIENTIFIC.exec(text);
  return match === null ? NaN : Number(`${readDecimal(match[1])}e${match[2] ?? match[3] ?? 0}`);
}

/** Gives digits with at most a decimal point, or "NaN". */
function readDecimal(spaced: string): string {
  // A space after a comma stays, since "1, 2" may be a list.
  const text = spaced
    .replace(/ ?\. ?/g, '.')
    .replace(/ ,/g, ',')
    .replace(/^0, /, '0,');
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new Refusal(
      `"${text}" can be read in two ways. Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`,
    );
  }
  const plain = /^(\d*)(?:[.,]((?:\d{3} )*\d*))?$/.exec(text);
  if (plain !== null && /\d/.test(text)) {
    return `${plain[1]}.${(plain[2] ?? '').replaceAll(' ', '')}`;
  }
  const grouped = /^([1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(text);
  return grouped === null ? 'NaN' : `${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? ''}`;
}
