// Tokenises as `lexgen --scan` does: matches, and then the screener words. A test holds the two to
// the same tokens.
import {decodeEscapes} from './escapes.js';
import {findGroups} from './groups.js';
import {Matcher} from './matcher.js';
import {bytesOf, decodedText, rawText} from './text.js';
import {betweenQuotes, convertInteger, convertReal, decodeC, foldCase} from './values.js';

export class Scanner {
  /**
   * @param {Model} model
   * @param {import('./automaton.js').Automaton} automaton
   * @param {Uint8Array} input Well-formed UTF-8, since it was typed.
   * @param {number} condition
   */
  constructor(model, automaton, input, condition) {
    this.model = model;
    this.matcher = new Matcher(automaton, model.any_newline);
    this.input = input;
    this.text = rawText(input);
    this.conditions = [condition];
    this.contexts = new Map(model.contexts);
    this.context = 0;
    /** @type {Map<string, number>} */
    this.symbols = new Map();
    this.first = model.unicode && this.text.startsWith('\xEF\xBB\xBF') ? 3 : 0;
    /** @type {Map<number, number>} By mode: the stack's depth at the empty tokens of this place. */
    this.depthWhenEmpty = new Map();
    /** @type {number|null} Where the first piece of an unfinished token begins. */
    this.open = null;
  }

  /**
   * Every match but the pieces, skipped or not.
   * @returns {Generator<Token>}
   */
  * tokens() {
    for (let offset = this.first; offset < this.input.length;) {
      const match = this.match(offset);
      if (match.length === 0) {
        this.depthWhenEmpty.set(this.mode(), this.conditions.length);
      } else {
        this.depthWhenEmpty.clear();
      }
      const token = this.screen(match);
      offset = token.offset + token.length;
      if (this.open === null) yield token;
    }
    const end = {...this.match(this.input.length), length: 0, message: undefined};
    const rule = () => this.model.end_rules.find(({modes}) => modes.includes(this.mode()));
    if (this.open !== null && !(rule() || {completes: false}).completes) {
      yield this.screen({...end, message: 'the input ends inside a token'});
    }
    const last = rule();
    if (last && this.model.native) yield this.screen({...end, action: last.action});
  }

  mode() {
    return this.conditions[this.conditions.length - 1] + this.context;
  }

  /**
   * @param {number} offset
   * @returns {Token}
   */
  match(offset) {
    const {input, first} = this;
    const found = this.matcher.match(input.subarray(first), offset - first, this.mode());
    const token = {...found, offset, kind: '', skipped: false, action: null, earlier: 0};
    const recurs = (this.depthWhenEmpty.get(this.mode()) || Infinity) <= this.conditions.length;
    if (found.rule && !recurs) return {...token, action: this.model.actions[found.rule - 1]};
    let length = 1;
    while (this.model.unicode && (input[offset + length] & 0xC0) === 0x80) ++length;
    const message =
        found.rule ? 'a rule matches here without taking any text' : 'unexpected character';
    return {...token, rule: 0, accepted: 0, length, message};
  }

  /**
   * @param {Token} match
   * @returns {Token}
   */
  screen(match) {
    if (!this.model.native) return match;
    const {action, offset} = match;
    const begin = this.open === null ? offset : this.open;
    const whole = {...match, offset: begin, earlier: offset - begin};
    whole.length += whole.earlier;
    const token = action ? this.act(whole, action) : {...whole, kind: 'Error'};
    this.open = token.skipped && action && action.is_piece ? begin : null;
    const isHeard = token.kind === 'Error' || (!token.skipped && !(action && action.channel));
    if (isHeard && token.kind !== 'End') this.context = this.contexts.get(token.kind) || 0;
    return token;
  }

  /**
   * @param {Token} token @param {Action} action
   * @returns {Token}
   */
  act(token, action) {
    let end = token.offset + token.length;
    const own = this.text.slice(token.offset + token.earlier, end);
    const groups = findGroups(action.groups, own);
    let part =
        action.groups && action.groups.names.includes('value') ? groups.get('value') || '' : null;
    if (action.closer.length > 0) {
      const piece = (/** @type {number[]|string} */ each) =>
          typeof each === 'string' ? groups.get(each) || '' : rawText(each);
      const closer = action.closer.map(piece).join('');
      const place = this.findCloser(end, rawText(action.opener), closer);
      if (place < 0) return this.unclosed(token, own);
      part = this.text.slice(end, place);
      end = place + closer.length;
    }
    const text = this.text.slice(token.offset, end);
    /** @type {Conversion} */
    let result =
        action.kind === 'Error' ? {message: action.message} : this.convert(action, text, part);
    if (!this.changeConditions(action)) {
      result = {message: 'pop with no start condition on the stack'};
    }
    const kind = result.message === undefined ? action.kind : 'Error';
    const done = {...token, ...result, length: text.length, kind, skipped: kind === ''};
    if (!action.groups || kind === 'Error') return done;
    const shown = Array.from(groups, ([name, raw]) => [name, decodedText(bytesOf(raw))]);
    return {...done, groups: Object.fromEntries(shown)};
  }

  /**
   * Where the last closer begins, or -1.
   * @param {number} from @param {string} opener @param {string} closer
   */
  findCloser(from, opener, closer) {
    for (let place = from, depth = 1; place <= this.text.length;) {
      if (this.text.startsWith(closer, place)) {
        if (--depth === 0) return place;
        place += closer.length;
      } else if (opener !== '' && this.text.startsWith(opener, place)) {
        ++depth;
        place += opener.length;
      } else {
        ++place;
      }
    }
    return -1;
  }

  /** @param {Token} token @param {string} opener */
  unclosed(token, opener) {
    const name = /^[^\r\n]{0,40}$/.test(opener) ? decodedText(bytesOf(opener)) : 'this token';
    const length = this.text.length - token.offset;
    return {...token, rule: 0, length, kind: 'Error', message: `${name} is not closed`};
  }

  /**
   * @param {Action} action @param {string} text
   * @param {string|null} part What the value words read in place of the whole text.
   * @returns {Conversion}
   */
  convert(action, text, part) {
    if (action.conversion === '') return {};
    let read = part === null ? text : part;
    if (action.conversion === 'int') return convertInteger(read, action);
    if (action.conversion === 'float') return convertReal(read, action);
    try {
      if (action.decoding !== '') read = this.decode(action, text, part);
    } catch (error) {
      if (error instanceof RangeError) return {message: error.message};
      throw error;
    }
    if (action.conversion === 'string') return {value: JSON.stringify(decodedText(bytesOf(read)))};
    if (action.folds) read = foldCase(this.model, read);
    if (!this.symbols.has(read)) this.symbols.set(read, this.symbols.size + 1);
    return {value: `symbol ${this.symbols.get(read)}`};
  }

  /** @param {Action} action @param {string} text @param {string|null} part */
  decode({decoding, escapes}, text, part) {
    if (decoding === 'c') return decodeC(part === null ? betweenQuotes(text) : part);
    const body = part === null ? text.slice(1, -1) : part;
    if (decoding === 'escapes') return decodeEscapes(this.model, escapes, body);
    const quote = text.slice(-1);
    return decoding === 'doubled' ? body.split(quote + quote).join(quote) : body;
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
