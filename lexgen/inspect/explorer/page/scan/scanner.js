// Tokenises as `lexgen --scan` does: matches, and then the screener words. A test holds the two to
// the same tokens. Each token also keeps what is needed to explain it.
import {bytesOf, characterLength, decodedText, endsLine, kByteOrderMark, maskedBytes} from './bytes.js';
import {hiddenCause} from './encodings.js';
import {EscapeScanner} from './escapes.js';
import {findGroups} from './groups.js';
import {Locator} from './locator.js';
import {Matcher} from './matcher.js';
import {changedStack, isSame, Memory} from './memory.js';
import {betweenQuotes, convertInteger, convertReal, decodeC, foldCase, Refusal} from './values.js';

/** More would take seconds for each key, and much memory. */
const kMostTokens = 200000;

/** @param {Rule} rule @param {Token|null} before */
export function passesAfter({after}, before) {
  return !after || (before !== null && after.kinds.includes(before.kind)) !== after.negated;
}

/**
 * Where the last closer begins, or -1.
 * @param {Bytes} bytes @param {number} from @param {Bytes} opener @param {Bytes} closer
 */
function findCloser(bytes, from, opener, closer) {
  if (opener === '') return bytes.indexOf(closer, from);
  for (let place = from, depth = 1; place < bytes.length;) {
    if (bytes.startsWith(closer, place)) {
      if (--depth === 0) return place;
      place += closer.length;
    } else if (bytes.startsWith(opener, place)) {
      ++depth;
      place += opener.length;
    } else {
      ++place;
    }
  }
  return -1;
}

/** @param {Token} token @param {Failure} failure @param {string} message */
function fail(token, failure, message) {
  Object.assign(token, {kind: 'Error', skipped: false, failure, message, value: '', string: null});
}

/** One pass over one input. */
export class Scanner {
  /**
   * @param {Model} model @param {import('./automaton.js').Automaton} automaton
   * @param {Input} input @param {number} condition
   */
  constructor(model, automaton, {bytes, fault}, condition) {
    this.model = model;
    this.bytes = bytes;
    this.fault = fault;
    this.matcher = new Matcher(automaton);
    const masked = maskedBytes(model, bytes);
    this.matcher.reset(masked);
    this.escapes = model.escapes && new EscapeScanner(model, model.escapes);
    this.contexts = new Map(model.contexts);
    this.first = model.skips_mark && bytes.startsWith(kByteOrderMark) ? kByteOrderMark.length : 0;
    this.locator = new Locator(model, bytes, this.first);
    /** @type {Stack} */
    this.stack = {condition, below: null, depth: 1, kept: null};
    this.memory = new Memory(model, bytes, this.first);
    /** @type {Token|null} The last token that the parser got. */
    this.before = null;
    /** @type {Token|null} The pieces so far of an unfinished token. */
    this.open = null;
    /** @type {Token[]} Those of `indent`, which wait for an unfinished token. */
    this.queued = [];
    /** @type {Map<Bytes, number>} */
    this.symbols = new Map();
    /** @type {Map<number, number>} By mode: the stack's depth at the empty tokens of this place. */
    this.depthWhenEmpty = new Map();
    /** @type {Scan} */
    this.result = {bytes, masked, tokens: [], steering: null, is_cut_short: false};
  }

  scan() {
    if (this.first > 0) {
      const mark = this.newToken({...this.match(0), rule: 0, length: this.first, accepted: 0});
      this.result.tokens.push({...mark, is_mark: true});
    }
    let offset = this.first;
    while (offset < this.bytes.length) {
      const token = this.screen(this.match(offset));
      if (this.fault && this.needsMore(token)) break;
      this.deliver(token);
      // To the parser, `-> End` is the end of the input.
      if (token.kind === 'End') return this.result;
      offset = token.offset + token.length;
      this.result.is_cut_short =
          this.result.tokens.length >= kMostTokens && !this.open && offset < this.bytes.length;
      if (this.result.is_cut_short) return this.result;
    }
    this.finish(offset);
    return this.result;
  }

  mode() {
    return this.stack.condition + (this.before && this.contexts.get(this.before.kind) || 0);
  }

  /** @param {number} offset */
  startsLine(offset) {
    return offset === this.first || endsLine(this.model, this.bytes, offset - 1);
  }

  /** @param {number} offset */
  match(offset) {
    return this.matcher.match(offset, this.mode(), this.startsLine(offset), offset === this.first);
  }

  /**
   * A skipped match, with the open pieces before it.
   * @param {Match} match
   * @returns {Token}
   */
  newToken(match) {
    const {offset} = match;
    const {open, stack} = this;
    const own = this.locator.locate(offset);
    return {
      index: this.result.tokens.length,
      rule: 0,
      kind: '',
      skipped: true,
      offset: open ? open.offset : offset,
      length: (open ? open.length : 0) + match.length,
      place: open ? open.place : own,
      message: '',
      value: '',
      string: null,
      groups: null,
      match,
      match_place: own,
      starts_line: this.startsLine(offset),
      starts_input: offset === this.first,
      winner: null,
      words: null,
      list: 0,
      width: null,
      piece: open,
      before: this.before,
      stack,
      stack_after: stack,
      closer: '',
      failure: '',
      refusal: null,
      is_mark: false,
    };
  }

  /** @param {Match} match */
  screen(match) {
    const token = this.newToken(match);
    const mode = this.mode();
    const recurs = (this.depthWhenEmpty.get(mode) ?? Infinity) <= this.stack.depth;
    if (match.rule !== 0) token.winner = this.model.rules[match.rule - 1];
    if (token.winner && !recurs) {
      this.depthWhenEmpty.set(mode, this.stack.depth);
      this.act(token, token.winner);
    } else {
      this.passCharacter(token);
    }
    const hasMoved = token.offset + token.length > match.offset;
    if (hasMoved && this.depthWhenEmpty.size > 0) this.depthWhenEmpty.clear();
    return token;
  }

  /** @param {Token} token */
  passCharacter(token) {
    const {model, bytes} = this;
    const {offset} = token.match;
    token.length += model.unicode ? characterLength(bytes, offset) : 1;
    if (token.winner) return fail(token, 'stalled', 'a rule matches here without taking any text');
    const cause = hiddenCause(model, bytes, offset);
    fail(token, 'unmatched', `unexpected character${cause && `: ${cause}`}`);
  }

  /**
   * Whether a token depends on text that could not be read.
   * @param {Token} token
   */
  needsMore({match, failure, offset, length}) {
    const {automaton} = this.matcher;
    const {bytes} = this;
    const path = automaton.walk(match.start_state, this.result.masked.slice(match.offset));
    const readsAll = match.offset + path.length - 1 === bytes.length;
    const maySplitLineEnd = offset + length === bytes.length && bytes.endsWith('\r');
    return failure === 'unclosed' || (maySplitLineEnd && this.model.any_newline) ||
        (readsAll && automaton.targets(path[path.length - 1]).length > 0);
  }

  /** @param {number} offset */
  finish(offset) {
    const atEnd = () => this.newToken({...this.match(offset), rule: 0, length: 0});
    const endRule = () => this.model.end_rules.find(
        (rule) => rule.conditions.includes(this.stack.condition) && passesAfter(rule, this.before));
    if (this.fault) {
      const rest = atEnd();
      rest.length = this.bytes.length - rest.offset;
      fail(rest, 'unreadable', `cannot read the input: ${this.fault}`);
      return this.deliver(rest);
    }
    if (this.open && !endRule()?.completes) {
      const unfinished = atEnd();
      fail(unfinished, 'unfinished', 'the input ends inside a token');
      this.deliver(unfinished);
    }
    const last = atEnd();
    last.winner = endRule() ?? null;
    if (!last.winner) return;
    this.act(last, last.winner);
    this.deliver(last);
  }

  /** @param {Token} token */
  deliver(token) {
    const {winner, words, failure} = token;
    const isPiece = token.skipped && (words?.is_piece || (words?.rescans && this.open));
    const hasRun = failure !== 'stalled' && failure !== 'unclosed';
    if (!this.result.steering && hasRun && winner?.code?.steers) {
      const place = isPiece ? token.match_place : token.place;
      this.result.steering = {code: winner.code, index: token.index, place};
    }
    this.stack = token.stack_after;
    this.open = isPiece ? token : null;
    if (!isPiece) this.result.tokens.push(token);
    if (failure || !(token.skipped || words?.channel)) this.before = token;
    if (words?.indent) this.indent(token, words.indent);
    if (!this.open) this.giveTokensOfIndent();
  }

  /** @param {Token} token @param {NonNullable<Words['indent']>} word */
  indent({offset, length, rule}, word) {
    const end = offset + length;
    const width = rule === 0 ? 0 : this.memory.widthAt(end, word.tab);
    const match = {...this.match(this.bytes.length), rule: 0, offset: end, length: 0};
    for (const kind of this.memory.indent(word, width)) {
      const empty = this.newToken(match);
      const place = empty.match_place;
      Object.assign(
          empty, {kind, skipped: false, offset: end, length: 0, place, piece: null, width});
      if (kind === 'Error') fail(empty, 'indent', 'no outer block has this indentation');
      this.queued.push(empty);
    }
  }

  giveTokensOfIndent() {
    for (const token of this.queued.splice(0)) {
      token.index = this.result.tokens.length;
      this.result.tokens.push(this.before = token);
    }
  }

  /** @param {Token} token @param {Rule} rule */
  act(token, rule) {
    token.rule = rule.number;
    const end = token.offset + token.length;
    const own = this.bytes.slice(token.match.offset, end);
    const groups = rule.groups ? findGroups(rule.groups, own, maskedBytes(this.model, own)) : null;
    let part = rule.groups?.names.includes('value') ? groups?.get('value') ?? '' : null;
    if (rule.closer.length > 0) {
      const pieces = rule.closer.map(
          (piece) => typeof piece === 'string' ? groups?.get(piece) ?? '' : bytesOf(piece));
      token.closer = pieces.join('');
      const place = findCloser(this.bytes, end, bytesOf(rule.opener), token.closer);
      if (place < 0) return this.leaveUnclosed(token, own);
      part = this.bytes.slice(end, place);
      token.length = place + token.closer.length - token.offset;
    }
    let words = rule;
    while (token.list < rule.otherwise.length && !this.holds(token, words, groups, part)) {
      words = {...rule, ...rule.otherwise[token.list++]};
    }
    this.apply(token, words, groups, part);
  }

  /**
   * Whether a list would not fail. It changes nothing.
   * @param {Token} token @param {Rule} words
   * @param {Map<string, Bytes>|null} groups @param {Bytes|null} part
   */
  holds(token, words, groups, part) {
    const trial = {...token};
    if (words.conversion !== '') {
      const conversion = words.conversion === 'intern' ? 'string' : words.conversion;
      this.giveValue(trial, {...words, conversion}, part);
    }
    return !trial.failure && isSame(words, token.stack, groups) &&
        changedStack(words, token.stack, groups).isSound;
  }

  /**
   * @param {Token} token @param {Rule} words
   * @param {Map<string, Bytes>|null} groups @param {Bytes|null} part
   */
  apply(token, words, groups, part) {
    token.words = words;
    token.kind = words.kind;
    token.skipped = this.model.native ? words.kind === '' : words.number === 0;
    if (words.kind === 'Error') fail(token, 'word', words.message);
    if (!isSame(words, token.stack, groups)) {
      fail(token, 'other', 'this is not the text that was kept');
    } else if (words.conversion !== '') {
      this.giveValue(token, words, part);
    }
    const {stack, isSound} = changedStack(words, token.stack, groups);
    token.stack_after = this.memory.deferAndResume(words, stack, groups);
    if (!isSound) fail(token, 'pop', 'pop with no start condition on the stack');
    if (token.failure) return;
    token.groups = groups;
    if (words.rescans) token.length = token.match.offset - token.offset;
  }

  /** @param {Token} token @param {Bytes} opener */
  leaveUnclosed(token, opener) {
    const name = /^[^\r\n]{0,40}$/.test(opener) ? decodedText(opener) : 'this token';
    token.rule = 0;
    token.length = this.bytes.length - token.offset;
    fail(token, 'unclosed', `${name} is not closed`);
  }

  /**
   * @param {Token} token @param {Rule} rule
   * @param {Bytes|null} part What the value words read in place of the whole text.
   */
  giveValue(token, rule, part) {
    const text = this.bytes.slice(token.offset, token.offset + token.length);
    try {
      const read = rule.decoding === '' ? part ?? text : this.decode(rule, text, part);
      if (rule.conversion === 'int') token.value = convertInteger(read, rule);
      if (rule.conversion === 'float') token.value = convertReal(read, rule);
      if (rule.conversion === 'string') token.string = read;
      if (rule.conversion === 'intern') token.value = `symbol ${this.intern(rule, read)}`;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      token.refusal = error;
      fail(token, 'refused', error.message);
    }
  }

  /** @param {Rule} rule @param {Bytes} text */
  intern({folds}, text) {
    const name = folds ? foldCase(this.model, text) : text;
    if (!this.symbols.has(name)) this.symbols.set(name, this.symbols.size + 1);
    return this.symbols.get(name);
  }

  /** @param {Rule} rule @param {Bytes} text @param {Bytes|null} part */
  decode({decoding, escapes}, text, part) {
    if (decoding === 'c') return decodeC(part ?? betweenQuotes(text));
    const body = part ?? text.slice(1, -1);
    if (decoding === 'escapes' && this.escapes) return this.escapes.decode(escapes, body);
    const quote = text.slice(-1);
    return decoding === 'doubled' ? body.split(quote + quote).join(quote) : body;
  }
}
