// Input as Bytes: a string with one character for each byte, which need not be UTF-8.

export const kByteOrderMark = '\xEF\xBB\xBF';

/**
 * @param {Uint8Array|number[]} numbers
 * @returns {Bytes}
 */
export function bytesOf(numbers) {
  const kMostArguments = 8192;
  let bytes = '';
  for (let i = 0; i < numbers.length; i += kMostArguments) {
    bytes += String.fromCharCode(...numbers.slice(i, i + kMostArguments));
  }
  return bytes;
}

/** @param {string} text */
export function encodedText(text) {
  return bytesOf(new TextEncoder().encode(text));
}

/**
 * Of any number below 2 ** 31.
 * @param {number} number
 * @returns {Bytes}
 */
export function utf8Form(number) {
  if (number < 0x80) return String.fromCharCode(number);
  let trailing = '';
  for (let room = 0x40; number >= room; room >>= 1, number >>= 6) {
    trailing = String.fromCharCode(0x80 | number & 0x3F) + trailing;
  }
  return String.fromCharCode(0xFF80 >> trailing.length & 0xFF | number) + trailing;
}

/** @param {number} number */
export function isCharacter(number) {
  return number < 0xD800 || (number > 0xDFFF && number <= 0x10FFFF);
}

/**
 * The length of the character at `offset`, or 1 if no whole one lies between there and `end`.
 * @param {Bytes} bytes @param {number} offset @param {number} end
 */
export function characterLength(bytes, offset, end = bytes.length) {
  const lead = bytes.charCodeAt(offset);
  if (!(lead >= 0xC2 && lead <= 0xF4)) return 1;
  const length = 2 + Number(lead >= 0xE0) + Number(lead >= 0xF0);
  if (offset + length > end) return 1;
  const number = codePointAt(bytes, offset, length);
  return isCharacter(number) && bytes.startsWith(utf8Form(number), offset) ? length : 1;
}

/**
 * A byte that is part of no character gives U+FFFD.
 * @param {Bytes} bytes @param {number} offset @param {number} length As characterLength() gives it.
 */
export function codePointAt(bytes, offset, length) {
  const lead = bytes.charCodeAt(offset);
  if (length === 1) return lead < 0x80 ? lead : 0xFFFD;
  let number = lead & 0x7F >> length;
  for (let i = 1; i < length; ++i) number = number << 6 | bytes.charCodeAt(offset + i) & 0x3F;
  return number;
}

/** @param {Bytes} bytes */
export function decodedText(bytes) {
  let text = '';
  for (let offset = 0, length = 1; offset < bytes.length; offset += length) {
    length = characterLength(bytes, offset);
    text += String.fromCodePoint(codePointAt(bytes, offset, length));
  }
  return text;
}

/**
 * A text as automata read it: see runtime/native/ill_formed.hpp.
 * @param {Model} model @param {Bytes} bytes
 * @returns {Bytes}
 */
export function maskedBytes(model, bytes) {
  if (!model.replaces_ill_formed) return bytes;
  let end = 0;  // Of the last character.
  return bytes.replace(/[\x80-\xFF]/g, (byte, offset) => {
    if (offset < end) return byte;
    end = offset + characterLength(bytes, offset);
    return end === offset + 1 ? '\xFF' : byte;
  });
}

/**
 * Whether a line ends with the byte at `offset`.
 * @param {Model} model @param {Bytes} bytes @param {number} offset
 */
export function endsLine(model, bytes, offset) {
  const byte = bytes.charCodeAt(offset);
  return byte === 10 || (byte === 13 && model.any_newline && bytes[offset + 1] !== '\n');
}
