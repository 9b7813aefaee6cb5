// Why one rule won a match and the others did not.
import {characterLength} from '../scan/bytes.js';

import {whyOff} from './attempts.js';
import {counted, quotedText, tokenBytes} from './text.js';
import {afterWords} from './words.js';

/**
 * The first few of some rules, and how many more there are.
 * @param {Rule[]} rules
 * @returns {Sentence}
 */
export function ruleSeries(rules) {
  const kMostNamed = 3;
  /** @type {Phrase[]} */
  const items = rules.slice(0, kMostNamed).map((rule) => ({rule}));
  if (rules.length > kMostNamed) items.push(`${rules.length - kMostNamed} more`);
  return items.flatMap(
      (item, i) => i === 0 ? [item] : [i + 1 < items.length ? ', ' : ' and ', item]);
}

export class Contest {
  /**
   * @param {Model} model @param {import('./attempts.js').RuleRunner} runner
   * @param {import('../scan/automaton.js').Automaton} automaton
   * @param {Scan} scan @param {Token} token
   */
  constructor(model, runner, automaton, scan, token) {
    const {match} = token;
    this.model = model;
    this.runner = runner;
    this.scan = scan;
    this.token = token;
    this.ahead = token.is_mark ? '' : scan.bytes.slice(match.offset);
    const masked = scan.masked.slice(match.offset, match.offset + this.ahead.length);
    /** The scanner's states, from the start to where it has no move. */
    this.path = automaton.walk(match.start_state, masked);
    this.read = this.path.length - 1;
    this.attempts = runner.attempts(token, masked, this.read);
    this.best = match.accepted + Number(match.has_end);
  }

  /** @returns {Sentence[]} */
  reasons() {
    const {winner} = this.token;
    if (this.ahead === '') return this.atEnd();
    /** @type {Sentence} */
    const result = winner ?
        [{rule: winner}, ' has the longest match, ', this.text(this.best), '.'] :
        ['No rule matches here.'];
    return [result, ...this.turnedOn(), ...this.turnedOff(), ...this.losers(), ...this.nearMiss()];
  }

  /** @returns {Sentence[]} */
  atEnd() {
    const {token} = this;
    const {winner} = token;
    if (!winner) return [];
    const passedOver = this.model.end_rules.filter(
        (rule) => rule.order < winner.order && whyOff(rule, token) === 'after');
    return [
      ['The input ends, so ', {rule: winner}, ' runs.'], ...this.turnedOn(),
      ...passedOver.map(
          (rule) => [{rule}, ' comes first, but ', ...this.afterClause(rule, 'it off')])
    ];
  }

  /** @param {number} length Past the input, {end} counts as a byte. */
  text(length) {
    const end = length > this.ahead.length ? ' {end}' : '';
    return {code: quotedText(this.ahead.slice(0, length)) + end};
  }

  /**
   * @param {Rule} rule @param {string} effect
   * @returns {Sentence}
   */
  afterClause(rule, effect) {
    const {before} = this.token;
    const words = [{code: afterWords(rule)}, ` turns ${effect}: `];
    if (!before) return [...words, 'there is no token before.'];
    const names = rule.after?.written.flatMap((list) => list.names) ?? [];
    const isSet = names.length === 1 && !this.model.contexts.some(([kind]) => kind === names[0]);
    const verb = rule.after?.kinds.includes(before.kind) ? 'is' : 'is not';
    const text = `${before.kind} ${quotedText(tokenBytes(this.scan, before), 24)}`;
    const membership = isSet ? `, which ${verb} in ${names[0]}` : '';
    return [...words, 'the token before is ', {token: before, text}, `${membership}.`];
  }

  /** @returns {Sentence[]} */
  turnedOn() {
    const {winner} = this.token;
    return winner?.after ? [this.afterClause(winner, 'it on')] : [];
  }

  /**
   * The rules that would have won.
   * @returns {Sentence[]}
   */
  turnedOff() {
    const kMostSentences = 3;
    const {best, token} = this;
    const wouldWin = (/** @type {Attempt} */ {rule, matched}) =>
        matched > best || (matched === best && rule.number < token.match.rule);
    const rivals = this.attempts.filter(wouldWin).sort((a, b) => b.matched - a.matched);
    const claim = (/** @type {Attempt} */ {rule, matched}) => {
      const what = matched === best ? [' comes first and matches as much'] :
                                      [' would match ', this.text(matched)];
      const hasContext = this.model.tables.cuts.some((cut) => cut.rule === rule.number);
      return [{rule}, ...what, hasContext ? ' with its trailing context' : '', ', but '];
    };
    /** @type {Sentence[]} */
    const sentences = [];
    const inCondition = rivals.filter(({off}) => off !== 'condition');
    for (const rival of inCondition.slice(0, kMostSentences)) {
      const anchor = rival.off === 'input' ?
          [{code: '{start}'}, ' holds only at the start of an input.'] :
          [{code: '^'}, ' holds only at the start of a line.'];
      const cause = rival.off === 'after' ? this.afterClause(rival.rule, 'it off') : anchor;
      sentences.push([...claim(rival), ...cause]);
    }
    const elsewhere = rivals.filter(({off}) => off === 'condition');
    const where = ['not apply in ', {code: this.model.conditions[token.stack.condition]}, '.'];
    if (elsewhere.length === 1) sentences.push([...claim(elsewhere[0]), 'it does ', ...where]);
    if (elsewhere.length > 1) {
      const rules = elsewhere.map(({rule}) => rule);
      sentences.push([...ruleSeries(rules), ' would win, but they do ', ...where]);
    }
    return sentences;
  }

  /**
   * The rules that took part and came closest.
   * @returns {Sentence[]}
   */
  losers() {
    const others = this.attempts.filter(
        ({rule, off, matched}) => off === '' && matched > 0 && rule !== this.token.winner);
    const length = others.reduce((most, {matched}) => Math.max(most, matched), 0);
    const rules = others.filter(({matched}) => matched === length).map(({rule}) => rule);
    if (rules.length === 0) return [];
    const [match, come] = rules.length === 1 ? ['matches', 'comes'] : ['match', 'come'];
    const verdict = length === this.best ? [` ${match} as much, but ${come} later.`] :
                                           [` ${match} only `, this.text(length), '.'];
    return [[...ruleSeries(rules), ...verdict]];
  }

  /**
   * The rule that read furthest in vain, if that made the scanner back up or is behind an error.
   * @returns {Sentence[]}
   */
  nearMiss() {
    const {read, ahead, token: {match, failure, offset, length}} = this;
    const backUp = read - Math.max(match.accepted, offset + length - match.offset);
    if (read === 0 || (backUp <= 0 && failure !== 'word' && failure !== 'unmatched')) return [];
    const isError = (/** @type {Attempt} */ {rule}) => Number(rule.kind === 'Error');
    const [nearest] =
        this.attempts.filter(({off, reach, matched}) => !off && reach === read && matched < read)
            .map((attempt) => ({attempt, rest: this.runner.completion(attempt)}))
            .sort(
                (a, b) => isError(a.attempt) - isError(b.attempt) || a.rest.length - b.rest.length);
    if (!nearest) return [];
    const {attempt: {rule}, rest} = nearest;
    const next = ahead.slice(read, read + (this.model.unicode ? characterLength(ahead, read) : 1));
    const obstacle = next === '' ? ['the input ends.'] : [{code: quotedText(next)}, ' follows.'];
    const need = rest === '' ? [] : [' and would match with ', {code: quotedText(rest)}, ' next'];
    const result = backUp > 0 ? ` So the scanner backs up ${counted(backUp, 'byte')}.` : '';
    return [[{rule}, ' gets as far as ', this.text(read), ...need, ', but ', ...obstacle, result]];
  }
}
