// Runs each rule by itself on the text of a match, those that do not apply there too.
//
// The scanner's automaton knows only the winner: minimising has forgotten who lost a tie, and a
// rule that is off was never in it. So this walks the NFA, in which each rule is still apart.
import {passesAfter} from '../scan/scanner.js';

/** How far a rule that is off is followed past the point where the scanner stopped. */
const kSlack = 4096;

/** The symbol of {end}, after those of the bytes. */
const kEndSymbol = 256;

/**
 * @param {Rule} rule @param {Token} token
 * @returns {Attempt['off']}
 */
export function whyOff(rule, token) {
  if (!rule.conditions.includes(token.stack.condition)) return 'condition';
  if (!passesAfter(rule, token.before)) return 'after';
  if (rule.starts_input && !token.starts_input) return 'input';
  return rule.starts_line && !token.starts_line ? 'line' : '';
}

export class RuleRunner {
  /** @param {Model} model */
  constructor({rules, nfa}) {
    this.rules = rules;
    this.nfa = nfa;
    this.labels = nfa.labels.map((ranges, label) => {
      const has = new Uint8Array(kEndSymbol + 1);
      for (const [first, last] of ranges) has.fill(1, first, last + 1);
      has[kEndSymbol] = Number(label === nfa.end_label);
      return has;
    });
    /** By state: the last closure that has had it. */
    this.visits = new Float64Array(nfa.edge_begin.length);
    this.closures = 0;
    this.starts = nfa.entries.map((entry) => this.closure([entry]));
  }

  /**
   * @param {Token} token @param {Bytes} ahead All the input from its match on.
   * @param {number} read How many bytes of that the scanner has read.
   * @returns {Attempt[]} By rule, from 0.
   */
  attempts(token, ahead, read) {
    const most = token.is_mark ? 0 : Math.min(ahead.length, read + kSlack);
    return this.rules.map((rule, index) => {
      const exit = this.nfa.exits[index];
      let states = this.starts[index];
      let [reach, matched] = [0, 0];
      while (reach < most) {
        const next = this.moved(states, ahead.charCodeAt(reach));
        if (next.length === 0) break;
        states = next;
        ++reach;
        if (states.includes(exit)) matched = reach;
      }
      const isAtEnd = reach > 0 && reach === ahead.length;
      if (isAtEnd && this.moved(states, kEndSymbol).includes(exit)) matched = reach + 1;
      return {rule, off: whyOff(rule, token), matched, reach, states};
    });
  }

  /**
   * A shortest text that would take an attempt on to a longer match. It is empty if there is none.
   * @param {Attempt} attempt
   * @returns {Bytes}
   */
  completion({rule, states}) {
    const exit = this.nfa.exits[rule.number - 1];
    const seen = new Set();
    const queue = [{members: states, text: ''}];
    for (const {members, text} of queue) {
      for (const [label, target] of members.flatMap((state) => this.edgesOf(state))) {
        if (label < 0 || label === this.nfa.end_label || seen.has(target)) continue;
        seen.add(target);
        const next = {members: this.closure([target]), text: text + this.exampleOf(label)};
        if (next.members.includes(exit)) return next.text;
        queue.push(next);
      }
    }
    return '';
  }

  /** @param {number} label */
  exampleOf(label) {
    const has = this.labels[label];
    const plain = [...'0aA'].find((character) => has[character.charCodeAt(0)]);
    const printable = has.subarray(0, 127).indexOf(1, 32);
    return plain ?? String.fromCharCode(printable < 0 ? has.indexOf(1) : printable);
  }

  /** @param {number} state */
  edgesOf(state) {
    const {edge_begin: begin, edges} = this.nfa;
    return Array.from(
        {length: begin[state + 1] - begin[state]},
        (_, i) => edges.slice(2 * (begin[state] + i), 2 * (begin[state] + i + 1)));
  }

  /** @param {number[]} states @param {number} symbol */
  moved(states, symbol) {
    const {edge_begin: begin, edges} = this.nfa;
    const targets = [];
    for (const state of states) {
      for (let i = 2 * begin[state]; i < 2 * begin[state + 1]; i += 2) {
        if (edges[i] >= 0 && this.labels[edges[i]][symbol]) targets.push(edges[i + 1]);
      }
    }
    return this.closure(targets);
  }

  /** @param {number[]} waiting It is used up. */
  closure(waiting) {
    const {edge_begin: begin, edges} = this.nfa;
    const found = [];
    ++this.closures;
    for (let state = waiting.pop(); state !== undefined; state = waiting.pop()) {
      if (this.visits[state] === this.closures) continue;
      this.visits[state] = this.closures;
      found.push(state);
      for (let i = 2 * begin[state]; i < 2 * begin[state + 1] && edges[i] < 0; i += 2) {
        waiting.push(edges[i + 1]);
      }
    }
    return found;
  }
}
