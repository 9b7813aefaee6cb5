// Tokenises as `lexgen --scan` does: longest match, reserved words, trailing contexts, and then
// the screener words. A test holds the two to the same tokens.
import {kDead} from './automaton.js';
import {rawText} from './text.js';
import {convertInteger, convertReal, convertString} from './values.js';

export class Scanner {
  /**
   * @param {Model} model
   * @param {import('./automaton.js').Automaton} automaton
   * @param {Uint8Array} input Well-formed UTF-8, since it was typed.
   * @param {number} condition
   */
  constructor(model, automaton, input, condition) {
    this.model = model;
    this.automaton = automaton;
    this.input = input;
    this.conditions = [condition];
    /** @type {Map<string, number>} */
    this.symbols = new Map();
    this.keywords = new Map(model.tables.keywords.map((word) => [rawText(word.bytes), word]));
    this.first = model.skips_mark && rawText(input.subarray(0, 3)) === '\xEF\xBB\xBF' ? 3 : 0;
    /** @type {Map<number, number>} The stack's depth at the empty tokens of this place. */
    this.depthWhenEmpty = new Map();
  }

  /**
   * Every match, skipped or not.
   * @returns {Generator<Token>}
   */
  * tokens() {
    let offset = this.first;
    while (offset < this.input.length) {
      const token = this.match(offset);
      if (token.length === 0) {
        this.depthWhenEmpty.set(this.condition(), this.conditions.length);
      } else {
        this.depthWhenEmpty.clear();
      }
      yield this.screen(token);
      offset += token.length;
    }
    const rule = this.model.end_rules.find((each) => each.conditions.includes(this.condition()));
    if (rule && this.model.native) {
      yield this.screen({...this.unmatched(offset), length: 0, action: rule.action});
    }
  }

  condition() {
    return this.conditions[this.conditions.length - 1];
  }

  /**
   * @param {number} offset
   * @returns {Token}
   */
  unmatched(offset) {
    const start = this.model.tables.starts[this.condition()];
    const startsLine = offset === this.first || this.input[offset - 1] === 10;
    let length = 1;
    while (this.model.unicode && (this.input[offset + length] & 0xC0) === 0x80) ++length;
    return {
      rule: 0,
      kind: '',
      skipped: false,
      action: null,
      offset,
      length,
      start_state: startsLine ? start.line_start : start.state,
      accepted: 0,
    };
  }

  /**
   * @param {number} offset
   * @returns {Token}
   */
  match(offset) {
    const token = this.unmatched(offset);
    const path = this.automaton.walk(token.start_state, this.input.subarray(offset));
    let accepted = path.length - 1;
    while (accepted > 0 && this.automaton.accept(path[accepted]) === 0) --accepted;
    if (accepted === 0) return {...token, message: this.explainUnmatched(offset)};
    if ((this.depthWhenEmpty.get(this.condition()) || Infinity) <= this.conditions.length) {
      return {...token, message: 'a rule matches here without taking any text'};
    }
    const text = this.input.subarray(offset, offset + accepted);
    const rule = this.screenKeyword(this.automaton.accept(path[accepted]), text);
    const action = this.model.actions[rule - 1];
    return {...token, rule, action, accepted, length: this.tokenLength(rule, text)};
  }

  /**
   * As in runtime/native/input/unmatched.hpp, for typed text, which is always well-formed UTF-8.
   * @param {number} offset
   */
  explainUnmatched(offset) {
    const bytes = rawText(this.input.subarray(offset, offset + 3));
    let cause = '';
    if (bytes === '\xEF\xBB\xBF') {
      cause = ': a byte-order mark' + (offset === 0 ? ', which %option encoding=auto skips' : '');
    } else if (/^(\xC2\xA0|\xE2\x80[\x87\xAF])/.test(bytes)) {
      cause = ': a no-break space';
    } else if (!this.model.unicode && this.input[offset] >= 0xC2) {
      cause = ': UTF-8 in a spec without %option unicode';
    }
    return 'unexpected character' + (this.model.native ? cause : '');
  }

  /** @param {number} rule @param {Uint8Array} text */
  screenKeyword(rule, text) {
    const words = this.model.tables.keywords;
    if (words.length === 0) return rule;
    const key = rawText(text).replace(/[A-Z]/g, (c) => words[0].caseless ? c.toLowerCase() : c);
    const word = this.keywords.get(key);
    return word && word.host === rule ? word.rule : rule;
  }

  /** @param {number} rule @param {Uint8Array} text */
  tokenLength(rule, text) {
    const cut = this.model.tables.cuts.find((each) => each.rule === rule);
    if (!cut) return text.length;
    if (cut.head_bytes !== undefined) return cut.head_bytes;
    if (cut.tail_bytes !== undefined) return text.length - cut.tail_bytes;
    const heads = this.automaton.walk(Number(cut.head_state), text);
    const tails = this.automaton.walk(Number(cut.tail_state), text.slice().reverse());
    const accepts = (state = kDead) => this.automaton.accept(state) !== 0;
    return text.length -
        tails.findIndex((tail, i) => accepts(tail) && accepts(heads[text.length - i]));
  }

  /**
   * @param {Token} token
   * @returns {Token}
   */
  screen(token) {
    if (!this.model.native) return token;
    const {action} = token;
    if (!action) return {...token, kind: 'Error'};
    const text = this.input.subarray(token.offset, token.offset + token.length);
    const result = action.kind === 'Error' ? {message: action.message} : this.convert(action, text);
    if (!this.changeConditions(action)) {
      return {...token, kind: 'Error', message: 'pop with no start condition on the stack'};
    }
    const kind = result.message === undefined ? action.kind : 'Error';
    return {...token, ...result, kind, skipped: kind === ''};
  }

  /**
   * @param {Action} action @param {Uint8Array} bytes
   * @returns {Conversion}
   */
  convert(action, bytes) {
    if (action.conversion === '') return {};
    const text = rawText(bytes);
    if (action.conversion === 'int') return convertInteger(text, action.base);
    if (action.conversion === 'float') return convertReal(text);
    if (action.conversion === 'string') return convertString(text);
    if (!this.symbols.has(text)) this.symbols.set(text, this.symbols.size + 1);
    return {value: `symbol ${this.symbols.get(text)}`};
  }

  /**
   * Returns false if it had to stop at a `pop`.
   * @param {Action} action
   */
  changeConditions(action) {
    for (const {verb, target} of action.changes) {
      if (verb === 'pop' && this.conditions.length === 1) return false;
      if (verb !== 'push') this.conditions.pop();
      if (verb !== 'pop') this.conditions.push(target);
    }
    return true;
  }
}
