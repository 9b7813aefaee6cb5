// The value words, as runtime/native has them. A text that one of them refuses is an error token,
// so they decide kinds too. Texts here have a character per byte.
import {bytesOf, decodedText} from './text.js';

/** @type {Record<number, RegExp>} */
const kBasePrefixes = {
  2: /^0b/i,
  8: /^0o/i,
  16: /^0x/i
};

/**
 * @param {string} text @param {Action} action
 * @returns {Conversion}
 */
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
    if (Number.isNaN(digit)) return {message: 'integer has an invalid digit'};
    magnitude = magnitude * BigInt(base) + BigInt(digit);
    if (magnitude > most) return {message: 'integer does not fit in 64 bits'};
  }
  if (digits === '') return {message: 'integer has no digits'};
  if (isUnsigned && isNegative && magnitude > 0) return {message: 'unsigned integer is negative'};
  return {value: String(isNegative ? -magnitude : magnitude)};
}

/**
 * @param {string} text @param {Action} action
 * @returns {Conversion}
 */
export function convertReal(text, {allows_infinity: allowsInfinity}) {
  const plain = text.replace(/[_']/g, '');
  const unsigned = plain.replace(/^[+-]/, '');
  const hex = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?$/i.exec(unsigned);
  if (/^(inf|infinity|nan)$/i.test(unsigned)) return {value: plain};
  if (!hex && !/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(unsigned)) {
    return {message: 'not a floating-point number'};
  }
  let real = Number(unsigned);
  if (hex) {
    const mantissa = parseInt(hex[1] + hex[2], 16);
    real = mantissa && mantissa * 2 ** (Number(hex[3] || 0) - 4 * hex[2].length);
  }
  if (real === Infinity && allowsInfinity) return {value: plain.startsWith('-') ? '-inf' : 'inf'};
  if (real === Infinity) return {message: 'floating-point number is too large'};
  return {value: String(plain.startsWith('-') ? -real : real)};
}

/** @param {string} text */
export function betweenQuotes(text) {
  const quote = text.slice(-1);
  const isQuote = /["'`]/.test(quote);
  if (isQuote && text.indexOf(quote) + 1 < text.length) text = text.slice(text.indexOf(quote));
  const triple = quote.repeat(3);
  const isTriple = isQuote && text.length >= 6 && text.startsWith(triple) && text.endsWith(triple);
  return isTriple ? text.slice(3, -3) : text.slice(1, -1);
}

/**
 * Of any number below 2 ** 31.
 * @param {number} number
 */
export function utf8Form(number) {
  if (number < 0x80) return String.fromCharCode(number);
  let trailing = '';
  for (let room = 0x40; number >= room; room >>= 1, number >>= 6) {
    trailing = String.fromCharCode(0x80 | number & 0x3F) + trailing;
  }
  return String.fromCharCode(0xFF80 >> trailing.length & 0xFF | number) + trailing;
}

/** @param {number} codePoint */
export function encodedCharacter(codePoint) {
  if (!(codePoint < 0xD800 || (codePoint > 0xDFFF && codePoint <= 0x10FFFF))) {
    throw new RangeError('escape in string is not a Unicode character');
  }
  return utf8Form(codePoint);
}

/**
 * Throws a RangeError that says what is wrong.
 * @param {string} escape What follows the backslash.
 */
function decodedEscape(escape) {
  if (escape === '') throw new RangeError('string ends in a backslash');
  if (escape.endsWith('\n')) return '';
  if (/^[uU]/.test(escape)) {
    const [high, low] = escape.slice(1).split('\\u').map((digits) => parseInt(digits, 16));
    return encodedCharacter(low ? 0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00) : high);
  }
  if (/^[x0-7]/.test(escape)) {
    const byte = escape[0] === 'x' ? parseInt(escape.slice(1), 16) : parseInt(escape, 8);
    if (!(byte <= 0xFF)) throw new RangeError('escape in string is not a byte');
    return String.fromCharCode(byte);
  }
  const letter = 'abfnrtv\\\'"?/'.indexOf(escape);
  if (letter < 0) throw new RangeError('unknown escape in string');
  return '\x07\b\f\n\r\t\v\\\'"?/'[letter];
}

const kEscape = new RegExp(
    '\\\\(\\r?\\n|u[dD][89abAB]H{2}\\\\u[dD][c-fC-F]H{2}|uH{4}|UH{8}|xH*|[0-7]{1,3}|[^]?)'.replace(
        /H/g, '[0-9a-fA-F]'),
    'g');

/**
 * Throws a RangeError that says what is wrong.
 * @param {string} text
 */
export function decodeC(text) {
  return text.replace(kEscape, (_, escape) => decodedEscape(escape));
}

/** @param {Model} model @param {string} text */
export function foldCase({foldings}, text) {
  const folded = text.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
  return foldings.length === 0 ? folded : folded.replace(/[\xC2-\xF4][\x80-\xBF]+/g, (form) => {
    const character = decodedText(bytesOf(form)).codePointAt(0) || 0;
    const range = foldings.find(
        ([first, last, stride]) =>
            first <= character && character <= last && (character - first) % stride === 0);
    return range ? utf8Form(range[3] + character - range[0]) : form;
  });
}
