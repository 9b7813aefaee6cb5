// One longest match, with its reserved words and its trailing context.
import {kDead} from './automaton.js';
import {rawText} from './text.js';

export class Matcher {
  /**
   * @param {import('./automaton.js').Automaton} automaton
   * @param {boolean} anyNewline
   */
  constructor(automaton, anyNewline) {
    this.automaton = automaton;
    this.tables = automaton.tables;
    this.anyNewline = anyNewline;
    this.keywords = new Map(this.tables.keywords.map((word) => [rawText(word.bytes), word]));
  }

  /**
   * Its rule and its length are 0 if nothing matches.
   * @param {Uint8Array} input @param {number} offset @param {number} mode
   * @returns {Match}
   */
  match(input, offset, mode) {
    const {automaton} = this;
    const afterReturn = this.anyNewline && input[offset - 1] === 13 && input[offset] !== 10;
    const startsLine = offset === 0 || input[offset - 1] === 10 || afterReturn;
    const start = this.tables.starts[mode][startsLine ? 'line_start' : 'state'];
    const path = automaton.walk(start, input.subarray(offset));
    let accepted = path.length - 1;
    const isAtEnd = accepted > 0 && offset + accepted === input.length;
    const last = isAtEnd ? automaton.stepAtEnd(path[accepted]) : kDead;
    const hasEnd = last !== kDead;
    while (!hasEnd && accepted > 0 && automaton.accept(path[accepted]) === 0) --accepted;
    const text = input.subarray(offset, offset + accepted);
    const winner = automaton.accept(hasEnd ? last : path[accepted]);
    const rule = accepted && this.screenKeyword(winner, text, mode);
    const length = this.tokenLength(rule, text, hasEnd);
    return {rule, offset, length, start_state: start, accepted, has_end: hasEnd};
  }

  /** @param {number} rule @param {Uint8Array} text @param {number} mode */
  screenKeyword(rule, text, mode) {
    const words = this.tables.keywords;
    if (words.length === 0) return rule;
    const key = rawText(text).replace(/[A-Z]/g, (c) => words[0].caseless ? c.toLowerCase() : c);
    const word = this.keywords.get(key);
    return word && word.host === rule && !word.off.includes(mode) ? word.rule : rule;
  }

  /** @param {number} rule @param {Uint8Array} text @param {boolean} hasEnd */
  tokenLength(rule, text, hasEnd) {
    const cut = this.tables.cuts.find((each) => each.rule === rule);
    if (!cut) return text.length;
    if (cut.head_bytes !== undefined) return cut.head_bytes;
    if (cut.tail_bytes !== undefined) return text.length + Number(hasEnd) - cut.tail_bytes;
    const heads = this.automaton.walk(Number(cut.head_state), text);
    const last = Number(cut.tail_state);
    const tails =
        this.automaton.walk(hasEnd ? this.automaton.stepAtEnd(last) : last, text.slice().reverse());
    const accepts = (state = kDead) => this.automaton.accept(state) !== 0;
    return text.length -
        tails.findIndex((tail, i) => accepts(tail) && accepts(heads[text.length - i]));
  }
}
