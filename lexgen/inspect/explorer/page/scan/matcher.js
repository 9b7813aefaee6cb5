// One longest match, with its reserved words and its trailing context.
import {kDead} from './automaton.js';
import {bytesOf} from './bytes.js';

/** A shorter back-up costs less than its record. */
const kLongBackUp = 32;

export class Matcher {
  /** @param {import('./automaton.js').Automaton} automaton */
  constructor(automaton) {
    const {tables} = automaton;
    this.automaton = automaton;
    this.starts = tables.starts;
    this.keywords = new Map(tables.keywords.map((word) => [bytesOf(word.bytes), word]));
    this.hosts = new Set(tables.keywords.map(({host}) => host));
    this.isCaseless = tables.keywords.some(({caseless}) => caseless);
    this.cuts = new Map(tables.cuts.map((cut) => [cut.rule, cut]));
    this.input = '';
    /** @type {Map<number, Uint8Array>} By state: the offsets from which it leads to no match. */
    this.failures = new Map();
  }

  /** @param {Bytes} input */
  reset(input) {
    this.input = input;
    this.failures.clear();
  }

  /**
   * Its rule and its length are 0 if nothing matches.
   * @param {number} offset @param {number} mode @param {boolean} startsLine
   * @param {boolean} startsInput
   * @returns {Match}
   */
  match(offset, mode, startsLine, startsInput = false) {
    const {automaton, input, failures} = this;
    const {state: elsewhere, line_start: ofLine, input_start: ofInput = ofLine} = this.starts[mode];
    const usual = startsLine ? ofLine : elsewhere;
    const start = startsInput ? ofInput : usual;
    let [state, place, acceptState, acceptEnd] = [start, offset, start, offset];
    while (place < input.length) {
      const next = automaton.step(state, input.charCodeAt(place));
      if (next === kDead || (failures.size > 0 && failures.get(next)?.[place])) break;
      state = next;
      ++place;
      if (automaton.accept(state) === 0) continue;
      acceptState = state;
      acceptEnd = place;
    }
    const last = place > offset && place === input.length ? automaton.stepAtEnd(state) : kDead;
    const hasEnd = last !== kDead;
    if (hasEnd) [acceptState, acceptEnd] = [last, place];
    if (place - acceptEnd > kLongBackUp) this.noteFailure(acceptState, acceptEnd, place);

    const text = input.slice(offset, acceptEnd);
    const rule = text === '' ? 0 : this.screenKeyword(automaton.accept(acceptState), text, mode);
    const length = this.tokenLength(rule, text, hasEnd);
    return {rule, offset, length, start_state: start, accepted: text.length, has_end: hasEnd};
  }

  /**
   * Without this record, many unclosed comments would each be read to the end of the input.
   * @param {number} state @param {number} from @param {number} to
   */
  noteFailure(state, from, to) {
    const kMostBytes = 1 << 26;
    const {input, failures} = this;
    for (let place = from; place < to; ++place) {
      state = this.automaton.step(state, input.charCodeAt(place));
      if (!failures.has(state) && failures.size * input.length < kMostBytes) {
        failures.set(state, new Uint8Array(input.length));
      }
      const offsets = failures.get(state);
      if (offsets) offsets[place] = 1;
    }
  }

  /** @param {number} rule @param {Bytes} text @param {number} mode */
  screenKeyword(rule, text, mode) {
    if (!this.hosts.has(rule)) return rule;
    const key = this.isCaseless ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text;
    const word = this.keywords.get(key);
    return word && word.host === rule && !word.off.includes(mode) ? word.rule : rule;
  }

  /** @param {number} rule @param {Bytes} text @param {boolean} hasEnd */
  tokenLength(rule, text, hasEnd) {
    const {automaton} = this;
    const cut = this.cuts.get(rule);
    if (!cut) return text.length;
    if (cut.head_bytes !== undefined) return cut.head_bytes;
    if (cut.tail_bytes !== undefined) return text.length + Number(hasEnd) - cut.tail_bytes;
    const heads = automaton.walk(Number(cut.head_state), text);
    const last = Number(cut.tail_state);
    const tails =
        automaton.walk(hasEnd ? automaton.stepAtEnd(last) : last, [...text].reverse().join(''));
    const accepts = (state = kDead) => automaton.accept(state) !== 0;
    return text.length -
        tails.findIndex((tail, i) => accepts(tail) && accepts(heads[text.length - i]));
  }
}
