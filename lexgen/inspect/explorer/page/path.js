// The chosen token: its bytes and states as a tape, and in words what happens on it.
import {byId, html, reveal} from './elements.js';
import {byteText, counted, quotedText, ruleName} from './text.js';

/** Of a longer path, the tape shows this many steps on either side of the current one. */
const kTapeReach = 100;

/**
 * @param {Model} model @param {Token} token @param {Uint8Array} ahead
 */
export function tokenSummary(model, token, ahead) {
  const classicName = token.rule ? `rule ${token.rule}` : 'no rule';
  const name = token.skipped ? 'skipped' : token.kind || classicName;
  const value = token.value === undefined ? '' : ` = ${token.value}`;
  const message = model.native && token.message ? `: ${token.message}` : '';
  const channel =
      token.action && token.action.channel ? `, on channel ${token.action.channel}` : '';
  const groups =
      Object.entries(token.groups || {}).map(([key, text]) => `, ${key}=${JSON.stringify(text)}`);
  const text = quotedText(ahead.subarray(0, token.length));
  return `${name} ${text}${value}${message}${channel}${groups.join('')}`;
}

export class TokenPath {
  /**
   * @param {Model} model @param {import('./automaton.js').Automaton} automaton
   * @param {Token} token @param {Uint8Array} input
   */
  constructor(model, automaton, token, input) {
    this.model = model;
    this.automaton = automaton;
    this.token = token;
    this.whole = input.subarray(token.offset);
    this.ahead = this.whole.subarray(token.earlier);
    this.length = token.length - token.earlier;
    this.states = automaton.walk(token.start_state, this.ahead);
  }

  /**
   * @param {number} step
   * @returns {Focus}
   */
  focus(step) {
    const nextByte = step < this.ahead.length ? this.ahead[step] : -1;
    return {state: this.states[step], path: this.states, step, next_byte: nextByte};
  }

  /** @param {number} current */
  show(current) {
    const cells = [];
    const last = Math.min(this.states.length - 1, current + kTapeReach);
    for (let step = Math.max(0, current - kTapeReach); step <= last; ++step) {
      const state = this.states[step];
      const classes = ['state'];
      if (step === current) classes.push('current');
      if (step > 0 && this.automaton.accept(state)) classes.push('accepting');
      if (step > 0) cells.push(this.byteCell(step - 1, step > this.length ? 'returned' : ''));
      cells.push(html('button', {'class': classes.join(' '), 'data-step': step}, String(state)));
    }
    if (last === this.states.length - 1 && last < this.ahead.length) {
      cells.push(this.byteCell(last, 'returned'), html('span', {class: 'stop'}, 'no move'));
    }
    byId('tape').replaceChildren(...cells);
    reveal(byId('tape'), byId('tape').querySelector('.current'));
    byId('token-summary').textContent = tokenSummary(this.model, this.token, this.whole);
    byId('reason').textContent = this.reasons().join(' ');
  }

  /** @param {number} index @param {string} look */
  byteCell(index, look) {
    return html('span', {class: `byte ${look}`}, byteText(this.ahead[index]).replace(' ', '␣'));
  }

  reasons() {
    const {rule, accepted, action, earlier, has_end: hasEnd} = this.token;
    const {length} = this;
    if (this.ahead.length === 0) {
      return [`The input ends${action ? ', so the <<EOF>> rule fires' : ' inside a token'}.`];
    }
    const read = this.states.length - 1;
    const text = (/** @type {number} */ end, begin = 0) =>
        quotedText(this.ahead.subarray(begin, end));
    const backUp = read - Math.max(accepted, length);
    const reasons = earlier ? [`Pieces have matched the first ${counted(earlier, 'byte')}.`] : [];
    if (backUp > 0) {
      reasons.push(
          `No rule matches ${text(read)}, so the scanner backs up ${counted(backUp, 'byte')}.`);
    }
    if (rule === 0 && action) return [...reasons, 'The input ends before the closer.'];
    if (rule === 0)
      return [...reasons, 'No rule takes any text here, so one character is passed over.'];

    const host = this.automaton.accept(this.states[accepted]);
    const longest = text(accepted) + (hasEnd ? ' and the end of the input' : '');
    reasons.push(`The longest match is ${longest}, and the first rule for it is ${
        ruleName(this.model, rule)}.`);
    if (action && action.closer.length > 0) reasons.push('The token goes on to its closer.');
    if (host !== rule && !hasEnd) {
      reasons.push(
          `The automaton gives ${ruleName(this.model, host)}; the screener finds the word.`);
    }
    if (length < accepted)
      reasons.push(`The trailing context ${text(accepted, length)} goes back.`);
    if (action && action.has_code) reasons.push('The rule’s code does not run here.');
    return reasons;
  }
}
