// Cuts the tokens into rows of one height, so that any row can be drawn without those before it.
// Widths are in cells, of which a plain character takes one.
import {characterText} from '../explain/text.js';
import {characterLength, endsLine, kByteOrderMark} from '../scan/bytes.js';

/** The padding and margin that style.css gives a token. */
const kTokenCells = 0.5;

/** What stands for characters that would take no room, or room that cannot be told. */
const kSigns = new Map([['\n', '↵'], ['\t', '→  '], [kByteOrderMark, 'BOM']]);

/** A sign is at least this wide, to be easy to click. */
const kSignCells = 2;

/**
 * How a character looks. A sign stands for one that cannot be shown as it is.
 * @param {Bytes} bytes @param {number} offset @param {number} length As characterLength() gives it.
 */
export function glyphAt(bytes, offset, length) {
  const text =
      kSigns.get(bytes.slice(offset, offset + length)) ?? characterText(bytes, offset, length);
  const isSign = length === 1 ? text !== bytes[offset] : text.length > 2;
  // From here on in Unicode most characters are double-width.
  const isWide = text >= '\u2E80';
  return {text, isSign, cells: isSign ? Math.max(kSignCells, text.length) : 1 + Number(isWide)};
}

/**
 * A line break may hang past the width, so that it never has a row to itself.
 * @param {Model} model @param {Scan} scan @param {number} width
 * @returns {Row[]}
 */
export function layOutRows(model, {bytes, tokens}, width) {
  /** @type {Row[]} */
  const rows = [];
  let [line, used, hasEnded] = [0, 0, true];
  /** @type {(cells: number, needed: number, offset: number, first: number) => void} */
  const take = (cells, needed, offset, first) => {
    if (hasEnded || (needed > 0 && used + needed > width)) {
      rows.push({offset, first, line: hasEnded ? ++line : 0});
      [used, hasEnded] = [offset > tokens[first].offset ? kTokenCells : 0, false];
    }
    used += cells;
  };
  /** The length of a word that is short enough to move to the next row as a whole, or else 0. */
  const shortWord = (/** @type {number} */ begin, /** @type {number} */ end) => {
    let place = begin;
    while (place < end && bytes[place] > ' ' && place - begin < width / 2) ++place;
    return place - begin < width / 2 ? place - begin : 0;
  };
  for (const {index, offset, length} of tokens) {
    const end = offset + length;
    if (length === 0) take(kTokenCells + kSignCells, kTokenCells + kSignCells, offset, index);
    for (let place = offset, size = 1; place < end; place += size) {
      const isPlain = bytes[place] >= ' ' && bytes[place] <= '~';
      size = isPlain ? 1 : characterLength(bytes, place, end);
      const edge = place === offset ? kTokenCells : 0;
      const cells = isPlain ? 1 : glyphAt(bytes, place, size).cells;
      const word = place === offset || bytes[place - 1] === ' ' ? shortWord(place, end) : 0;
      const needed = bytes[place] === '\n' ? 0 : edge + Math.max(cells, word);
      take(edge + cells, needed, place, index);
      hasEnded = endsLine(model, bytes, place);
    }
  }
  return rows;
}

/**
 * The tokens that lie in a row, each with the part of it that does.
 * @param {Scan} scan @param {Row[]} rows @param {number} row
 */
export function partsOfRow({tokens}, rows, row) {
  const {offset, first} = rows[row];
  const next = rows[row + 1] ?? {offset: Infinity, first: tokens.length};
  const isCut = next.first < tokens.length && tokens[next.first].offset < next.offset;
  return tokens.slice(first, next.first + Number(isCut)).map((token) => {
    const end = Math.min(token.offset + token.length, next.offset);
    return {token, begin: Math.max(token.offset, offset), end};
  });
}

/**
 * The index of the last item that passes a test which only leading items pass, or else 0.
 * @template T
 * @param {T[]} items @param {(item: T) => boolean} passes
 */
export function lastPassing(items, passes) {
  let [low, high] = [0, items.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return low;
}
