// What holds for a scan as a whole. `--scan` has the same notes.
import {likelyEncoding, markedEncoding} from '../scan/encodings.js';

import {counted, placeText, shortPlace} from './text.js';

/**
 * @param {Scan} scan
 * @returns {Sentence[]}
 */
function aboutSteering({steering, tokens}) {
  if (!steering) return [];
  const token = tokens[steering.index];
  return [[
    `This page does not run the code at ${shortPlace(steering.code)}, so from `,
    {token, text: placeText(steering.place)}, ' on the real scanner may give other tokens.'
  ]];
}

/**
 * Zero bytes alone may be what the spec is made for, so they are blamed only for errors.
 * @param {Model} model @param {Scan} scan
 * @returns {Sentence[]}
 */
function aboutEncoding({native}, {bytes, tokens}) {
  const marked = markedEncoding(bytes)?.name;
  const name = marked ?? (tokens.some(({failure}) => failure) && likelyEncoding(bytes)?.name);
  if (!name) return [];
  const option = marked && native ? ['add ', {code: '%option encoding=auto'}, ', or '] : [];
  return [[
    `The input is ${name}, but a scanner reads bytes or UTF-8; `, ...option, 'convert it with ',
    {code: `iconv -f ${name} -t UTF-8`}, '.'
  ]];
}

/**
 * @param {Model} model @param {Scan} scan
 * @returns {Sentence[]}
 */
export function notesOn(model, scan) {
  const notes = [...aboutSteering(scan), ...aboutEncoding(model, scan)];
  if (scan.is_cut_short) {
    const count = counted(scan.tokens.length, 'token');
    notes.push(
        [`The page stops after ${count}, skipped ones included. `, {code: '--scan'}, ' goes on.']);
  }
  return notes;
}
