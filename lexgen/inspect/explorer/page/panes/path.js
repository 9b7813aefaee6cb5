// The chosen match as a tape of bytes and states.
import {byteText} from '../explain/text.js';

import {byId, html, reveal} from './elements.js';

/** Of a longer path, the tape shows this many steps on either side of the current one. */
const kTapeReach = 40;

/**
 * @param {import('../scan/automaton.js').Automaton} automaton
 * @param {import('../explain/contest.js').Contest} contest @param {number} current
 */
export function showPath(automaton, {path, read, ahead, token: {match}}, current) {
  const byteCell = (/** @type {number} */ index) => html(
      'span', {class: index < match.length ? 'byte' : 'byte returned'},
      byteText(ahead.charCodeAt(index)).replace(' ', '␣'));
  const remark = (/** @type {string} */ text) => html('span', {class: 'stop'}, text);
  const [first, last] = [Math.max(0, current - kTapeReach), Math.min(read, current + kTapeReach)];
  const cells = first > 0 ? [remark('…')] : [];
  for (let step = first; step <= last; ++step) {
    const cell = html('span', {'class': 'state', 'data-step': step}, String(path[step]));
    cell.classList.toggle('current', step === current);
    cell.classList.toggle('accepting', step > 0 && automaton.accept(path[step]) !== 0);
    cells.push(...(step > 0 ? [byteCell(step - 1), cell] : [cell]));
  }
  if (last < read) {
    cells.push(remark('…'));
  } else {
    cells.push(
        ...(read < ahead.length ? [byteCell(read), remark('no move')] : [remark('end of input')]));
  }
  byId('tape').replaceChildren(...cells);
  reveal(byId('tape'), byId('tape').querySelector('.current'));
}
