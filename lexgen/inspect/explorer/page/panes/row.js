// A state's row in the packed table: where each of its moves is found.
import {ruleName, setText} from '../explain/text.js';
import {kDead} from '../scan/automaton.js';

import {byId, fact, html, reveal, stateButton} from './elements.js';

/** @param {number} state */
function stateOrDash(state) {
  return state === kDead ? '–' : stateButton(state);
}

/**
 * @param {Model} model @param {import('../scan/automaton.js').Automaton} automaton
 * @param {Focus} focus
 */
export function showRow(model, automaton, {state, next_byte: nextByte}) {
  const {rows, class_of: classOf} = model.tables;
  const {accept, offset, fallback} = rows[state];
  byId('row-title').textContent = `state ${state}`;
  byId('row-facts')
      .replaceChildren(
          fact('accepts', accept ? ruleName(model, model.rules[accept - 1]) : 'nothing'),
          fact('offset', String(offset)), fact('fallback', stateOrDash(fallback)));

  const lines = [];
  for (let byteClass = 0; byteClass < automaton.classCount; ++byteClass) {
    const owner = automaton.rowWith(state, byteClass);
    const isNext = classOf[nextByte] === byteClass;
    if (owner === kDead && !isNext) continue;
    const isEnd = byteClass === model.tables.end_class;
    const bytes = isEnd ? '{end}' : setText((byte) => classOf[byte] === byteClass);
    const slot = owner === kDead ? '–' : String(rows[owner].offset + byteClass);
    const isBorrowed = owner !== state && owner !== kDead;
    lines.push(html(
        'tr', {class: isNext ? 'current' : ''}, html('td', {class: 'code', title: bytes}, bytes),
        html('td', {}, String(byteClass)),
        html('td', isBorrowed ? {class: 'borrowed', title: `in row ${owner}`} : {}, slot),
        html('td', {}, stateOrDash(automaton.stepClass(state, byteClass)))));
  }
  if (lines.length === 0) lines.push(html('tr', {}, html('td', {colspan: 4}, 'No byte leads on.')));
  byId('row-entries').replaceChildren(...lines);
  reveal(byId('row-pane'), byId('row-entries').querySelector('.current'));
}
