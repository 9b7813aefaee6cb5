// The value words, as runtime/native has them. A text that one of them refuses is an error token,
// so they decide kinds too.
import {characterLength, codePointAt, isCharacter, utf8Form} from './bytes.js';

/** Thrown by a value word. The message is that of the error token. */
export class Refusal {
  /**
   * @param {string} message @param {Bytes} text What the word could not read.
   * @param {EscapeRule|null} rule The rule of `%escapes` that matched that.
   */
  constructor(message, text, rule = null) {
    this.message = message;
    this.text = text;
    this.rule = rule;
  }
}

export const kNoByte = 'escape in string is not a byte';
export const kNoCharacter = 'escape in string is not a Unicode character';

/** @type {Record<number, RegExp>} */
const kBasePrefixes = {
  2: /^0b/i,
  8: /^0o/i,
  16: /^0x/i
};

/** @param {Bytes} text @param {Rule} rule */
export function convertInteger(text, {base: given, is_unsigned: isUnsigned}) {
  const isNegative = text.startsWith('-');
  const most =
      BigInt(2) ** BigInt(isUnsigned ? 64 : 63) - BigInt(isNegative && !isUnsigned ? 0 : 1);
  const unsigned = text.replace(/^[+-]/, '');
  const base = given || [2, 8, 16].find((each) => kBasePrefixes[each].test(unsigned)) || 10;
  const digits = unsigned.replace(kBasePrefixes[base] || '', '').replace(/[_']/g, '');
  let magnitude = BigInt(0);
  for (const character of digits) {
    const digit = parseInt(character, base);
    if (Number.isNaN(digit)) throw new Refusal('integer has an invalid digit', text);
    magnitude = magnitude * BigInt(base) + BigInt(digit);
    if (magnitude > most) throw new Refusal('integer does not fit in 64 bits', text);
  }
  if (digits === '') throw new Refusal('integer has no digits', text);
  if (isUnsigned && isNegative && magnitude > 0)
    throw new Refusal('unsigned integer is negative', text);
  return String(isNegative ? -magnitude : magnitude);
}

/**
 * As `--scan` writes it.
 * @param {number} real Not negative.
 */
function realText(real) {
  const isPlain = real === 0 || (real >= 1e-4 && real < 1e16);
  return isPlain ? String(real) : real.toExponential().replace(/[+-](?=\d$)/, '$&0');
}

/** @param {Bytes} text @param {Rule} rule */
export function convertReal(text, {allows_infinity: allowsInfinity}) {
  const plain = text.replace(/[_']/g, '');
  const unsigned = plain.replace(/^[+-]/, '');
  const hex = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?$/i.exec(unsigned);
  const sign = plain.startsWith('-') ? '-' : '';
  if (/^inf(inity)?$/i.test(unsigned)) return `${sign}inf`;
  if (/^nan(\([\da-z]*\))?$/i.test(unsigned)) return 'nan';
  if (!hex && !/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(unsigned)) {
    throw new Refusal('not a floating-point number', text);
  }
  let real = Number(unsigned);
  if (hex) {
    const mantissa = parseInt(hex[1] + hex[2], 16);
    const exponent = Number(hex[3] || 0) - 4 * hex[2].length;
    // In two steps, since the power alone may be out of range where the product is not.
    real = mantissa && mantissa * 2 ** Math.ceil(exponent / 2) * 2 ** Math.floor(exponent / 2);
  }
  if (real === Infinity && allowsInfinity) return `${sign}inf`;
  if (real === Infinity) throw new Refusal('floating-point number is too large', text);
  return sign + realText(real);
}

/** @param {Bytes} text */
export function betweenQuotes(text) {
  const quote = text.slice(-1);
  const isQuote = /["'`]/.test(quote);
  if (isQuote && text.indexOf(quote) + 1 < text.length) text = text.slice(text.indexOf(quote));
  const triple = quote.repeat(3);
  const isTriple = isQuote && text.length >= 6 && text.startsWith(triple) && text.endsWith(triple);
  return isTriple ? text.slice(3, -3) : text.slice(1, -1);
}

/** @param {Bytes} escape With its backslash. */
function decodedEscape(escape) {
  const rest = escape.slice(1);
  if (rest === '') throw new Refusal('string ends in a backslash', escape);
  if (rest.endsWith('\n')) return '';
  if (/^[uU]/.test(rest)) {
    const [high, low] = rest.slice(1).split('\\u').map((digits) => parseInt(digits, 16));
    const number = low ? 0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00) : high;
    if (!isCharacter(number)) throw new Refusal(kNoCharacter, escape);
    return utf8Form(number);
  }
  if (/^[x0-7]/.test(rest)) {
    const byte = rest[0] === 'x' ? parseInt(rest.slice(1), 16) : parseInt(rest, 8);
    if (!(byte <= 0xFF)) throw new Refusal(kNoByte, escape);
    return String.fromCharCode(byte);
  }
  const letter = 'abfnrtv\\\'"?/'.indexOf(rest);
  if (letter < 0) throw new Refusal('unknown escape in string', escape);
  return '\x07\b\f\n\r\t\v\\\'"?/'[letter];
}

const kEscapeForms = [
  '\\r?\\n', 'u[dD][89abAB]H{2}\\\\u[dD][c-fC-F]H{2}', 'uH{4}', 'UH{8}', 'xH*', '[0-7]{1,3}',
  '[\\xC2-\\xF4][\\x80-\\xBF]*', '[^]?'
];
const kEscape = new RegExp(`\\\\(?:${kEscapeForms.join('|').replace(/H/g, '[0-9a-fA-F]')})`, 'g');

/** @param {Bytes} text */
export function decodeC(text) {
  return text.replace(kEscape, decodedEscape);
}

/** @param {Model} model @param {Bytes} text */
export function foldCase({foldings}, text) {
  const folded = text.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
  return foldings.length === 0 ? folded : folded.replace(/[\xC2-\xF4][\x80-\xBF]+/g, (form) => {
    const length = characterLength(form, 0);
    const character = codePointAt(form, 0, length);
    const range = foldings.find(
        ([first, last, stride]) =>
            first <= character && character <= last && (character - first) % stride === 0);
    return range ? utf8Form(range[3] + character - range[0]) + form.slice(length) : form;
  });
}
