// UTF-16 and UTF-32, and what is said of an unmatched character, as in runtime/native/input.
import {characterLength, isCharacter, kByteOrderMark, utf8Form} from './bytes.js';

/** UTF-32 goes first, since its little-endian mark starts like that of UTF-16. */
const kWideEncodings = [
  {name: 'UTF-32LE', mark: '\xFF\xFE\0\0'},
  {name: 'UTF-32BE', mark: '\0\0\xFE\xFF'},
  {name: 'UTF-16LE', mark: '\xFF\xFE'},
  {name: 'UTF-16BE', mark: '\xFE\xFF'},
];

const kNoBreakSpaces = ['\xC2\xA0', '\xE2\x80\x87', '\xE2\x80\xAF'];

/** @param {Bytes} bytes */
export function markedEncoding(bytes) {
  return kWideEncodings.find(({mark}) => bytes.startsWith(mark));
}

/** @param {{name: string, mark: Bytes}} encoding @param {Bytes} bytes @param {number} offset */
function codeUnit({name, mark}, bytes, offset) {
  const unit = [...bytes.slice(offset, offset + mark.length)];
  if (name.endsWith('LE')) unit.reverse();
  return unit.reduce((sum, byte) => sum * 256 + byte.charCodeAt(0), 0);
}

/**
 * The encoding in which much of the start is ASCII text, as lexgen/support/decode.cpp judges it.
 * @param {Bytes} bytes
 */
export function likelyEncoding(bytes) {
  const kOpeningBytes = 256;
  return kWideEncodings.find((encoding) => {
    const width = encoding.mark.length;
    const count = Math.floor(Math.min(bytes.length, kOpeningBytes) / width);
    const units = Array.from({length: count}, (_, i) => codeUnit(encoding, bytes, i * width));
    const controls = units.filter((unit) => unit < 9 || (unit > 13 && unit < 32)).length;
    const text = units.filter((unit) => unit < 256).length - controls;
    return text >= 2 && text * 3 > count && controls * 50 <= text;
  });
}

/**
 * What the scanner reads of a file: under `encoding=auto`, its UTF-8 up to the first fault.
 * @param {Model} model @param {Bytes} file
 * @returns {Input}
 */
export function convertedInput(model, file) {
  const encoding = model.detects_encoding && markedEncoding(file);
  if (!encoding) return {bytes: file, fault: ''};
  const width = encoding.mark.length;
  const unitAt = (/** @type {number} */ offset) => codeUnit(encoding, file, offset);
  let bytes = '';
  const failed = (/** @type {string} */ how) => ({bytes, fault: `its UTF-${8 * width} ${how}`});
  for (let offset = 0; offset < file.length; offset += width) {
    let number = unitAt(offset);
    const isHigh = width === 2 && number >= 0xD800 && number <= 0xDBFF;
    if (offset + (isHigh ? 4 : width) > file.length) return failed('ends inside a character');
    const low = isHigh ? unitAt(offset += width) : 0;
    if (low >= 0xDC00 && low <= 0xDFFF) number = 0x10000 + (number - 0xD800) * 0x400 + low - 0xDC00;
    if (!isCharacter(number)) {
      return failed(width === 2 ? 'has a lone surrogate' : 'has a number that is no character');
    }
    bytes += utf8Form(number);
  }
  return {bytes, fault: ''};
}

/**
 * The encoding that the zeros among the first four bytes point to, or nothing.
 * @param {Bytes} bytes
 */
function unmarkedEncoding(bytes) {
  const zeros = Array.from(bytes.slice(0, 4), (byte) => byte === '\0' ? '0' : 'x').join('');
  return {'x0x0': 'UTF-16LE', '0x0x': 'UTF-16BE', 'x000': 'UTF-32LE', '000x': 'UTF-32BE'}[zeros];
}

/**
 * What an editor would not show of the character at `offset`. It is empty for most.
 * @param {Model} model @param {Bytes} bytes @param {number} offset
 */
export function hiddenCause({unicode}, bytes, offset) {
  const byte = bytes.charCodeAt(offset);
  if (byte !== 0 && byte < 0x80) return '';
  const marked = markedEncoding(bytes)?.name.slice(0, -2);
  if (marked) return `the input is ${marked}, which needs %option encoding=auto`;
  const unmarked = byte === 0 && unmarkedEncoding(bytes)?.slice(0, -2);
  if (unmarked) return `the input looks like ${unmarked} without a byte-order mark`;
  const character = bytes.slice(offset, offset + characterLength(bytes, offset));
  if (character.length === 1) return unicode ? 'ill-formed UTF-8' : '';
  if (character === kByteOrderMark) {
    const hint = offset === 0 && !unicode ? ', which %option encoding=auto skips' : '';
    return `a byte-order mark${hint}`;
  }
  if (kNoBreakSpaces.includes(character)) return 'a no-break space';
  return unicode ? '' : 'UTF-8 in a spec without %option unicode';
}
