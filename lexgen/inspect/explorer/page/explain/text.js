// Bytes, sets of bytes and rules as text for people.
import {characterLength, codePointAt} from '../scan/bytes.js';

/** The escapes of the bytes from 7 to 13. */
const kEscapeLetters = 'abtnvfr';

/** Characters that show as nothing, as a plain blank, or that reorder their neighbours. */
const kInvisible = /[\p{C}\p{Z}]/u;

/** @param {number} byte */
export function byteText(byte) {
  if (byte >= 32 && byte < 127) return String.fromCharCode(byte);
  return `\\${kEscapeLetters[byte - 7] ?? `x${byte.toString(16).padStart(2, '0')}`}`;
}

/**
 * A character, or an escape for it if it could not be seen.
 * @param {Bytes} bytes @param {number} offset @param {number} length As characterLength() gives it.
 */
export function characterText(bytes, offset, length) {
  if (length === 1) return byteText(bytes.charCodeAt(offset));
  const character = String.fromCodePoint(codePointAt(bytes, offset, length));
  if (!kInvisible.test(character)) return character;
  return Array.from({length}, (_, i) => byteText(bytes.charCodeAt(offset + i))).join('');
}

/**
 * Of a long text, the start and the end.
 * @param {Bytes} bytes @param {number} most About how many bytes to show.
 * @returns {string}
 */
export function readableText(bytes, most = 48) {
  if (bytes.length > most + 8) {
    const whole = (/** @type {number} */ offset) =>
        offset + bytes.slice(offset, offset + 3).search(/[^\x80-\xBF]|$/);
    const [head, tail] = [whole(Math.floor(most * 2 / 3)), whole(bytes.length - (most >> 2))];
    return `${readableText(bytes.slice(0, head), most)}…${readableText(bytes.slice(tail), most)}`;
  }
  let text = '';
  for (let offset = 0, length = 1; offset < bytes.length; offset += length) {
    length = characterLength(bytes, offset);
    text += characterText(bytes, offset, length);
  }
  return text;
}

/**
 * In quotes, as `--scan` writes it.
 * @param {Bytes} bytes @param {number} [most]
 */
export function quotedText(bytes, most) {
  return `"${readableText(bytes.replace(/["\\]/g, '\\$&'), most)}"`;
}

/** @param {string} text @param {number} width */
export function shortened(text, width) {
  return text.length <= width ? text : text.slice(0, width - 1) + '…';
}

/** @param {Place} place */
export function placeText({line, column}) {
  return `${line}:${column}`;
}

/**
 * Without the folder.
 * @param {{place: string}} part Of the spec.
 */
export function shortPlace({place}) {
  return place.replace(/.*[\\/]/, '');
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * A set of bytes in the way of a pattern, such as `a` or `[^\n"]`.
 * @param {(byte: number) => boolean} has
 */
export function setText(has) {
  const member = (/** @type {number} */ byte) => byteText(byte).replace(/^[\\\]^-]$/, '\\$&');
  const contents = (/** @type {boolean} */ wanted) => {
    let text = '';
    for (let first = 0; first < 256; ++first) {
      if (has(first) !== wanted) continue;
      let last = first;
      while (last < 255 && has(last + 1) === wanted) ++last;
      text += member(first) + (last > first + 1 ? '-' : '') + (last > first ? member(last) : '');
      first = last;
    }
    return text;
  };
  const members = [...Array(256).keys()].filter(has);
  if (members.length === 256) return 'any';
  if (members.length === 1 && members[0] !== 32) return byteText(members[0]);
  // Hardly any set has NUL in it unless it was written as a negation.
  return has(0) ? `[^${contents(false)}]` : `[${contents(true)}]`;
}

/** @param {string} text */
export function oneLine(text) {
  return text.replace(/\s*\n\s*/g, ' ');
}

/**
 * What a native rule gives, or the start of a classic one's pattern.
 * @param {Model} model @param {Rule} rule
 */
export function ruleLabel({native}, {kind, is_piece: isPiece, rescans, pattern}) {
  if (!native) return shortened(oneLine(pattern), 24);
  return kind || (isPiece ? 'continue' : rescans ? 'rescan' : 'skip');
}

/** @param {Model} model @param {Rule} rule */
export function ruleName(model, rule) {
  if (rule.number === 0) return `the <<EOF>> rule at ${shortPlace(rule)}`;
  return `rule ${rule.number} (${ruleLabel(model, rule)})`;
}

/**
 * As `--scan` names it.
 * @param {Model} model @param {Token} token
 */
export function tokenName(model, {skipped, kind, rule}) {
  if (skipped) return 'skipped';
  if (model.native) return kind;
  return rule ? `rule ${rule}` : 'no rule';
}

/** @param {Scan} scan @param {Token} token */
export function tokenBytes({bytes}, {offset, length}) {
  return bytes.slice(offset, offset + length);
}

/**
 * What `--scan` prints after a token's text, but for a message.
 * @param {Token} token
 */
export function tokenDetails({value, string, groups, failure, skipped, words}) {
  const shown = string === null ? value : quotedText(string, 80);
  const details = shown === '' ? [] : [`= ${shown}`];
  if (words?.channel && !failure && !skipped) details.push(`on channel ${words.channel}`);
  for (const [name, text] of groups ?? []) details.push(`${name}=${quotedText(text)}`);
  return details.map((detail) => `  ${detail}`).join('');
}

/** @param {Model} model @param {Scan} scan @param {Token} token */
export function tokenSummary(model, scan, token) {
  const text = quotedText(tokenBytes(scan, token), 80);
  return `${tokenName(model, token)} ${text}${tokenDetails(token)}`;
}
