// The rules in the order of the spec, and how each stands towards the chosen token.
import {whyOff} from '../explain/attempts.js';
import {shortPlace} from '../explain/text.js';

import {byId, html, reveal, stateButton} from './elements.js';
import {ruleLook, ruleNodes} from './looks.js';

/** Past this the page would no longer keep up with typing. */
const kMostRules = 3000;
const kMostStateButtons = 8;

export class RulesPane {
  /** @param {Model} model @param {import('../scan/automaton.js').Automaton} automaton */
  constructor(model, automaton) {
    this.model = model;
    this.automaton = automaton;
    this.pane = byId('rules');
    /** By id, from 0. */
    this.all = [...model.rules, ...model.end_rules];
    this.listed = [...this.all].sort((a, b) => a.order - b.order).slice(0, kMostRules);
    this.lines = new Map(this.listed.map((rule) => [rule, this.line(rule)]));
    /** @type {Rule|null} */
    this.chosen = null;
    this.pane.append(...this.lines.values());
    const hidden = this.all.length - this.listed.length;
    if (hidden > 0) this.pane.append(html('p', {}, `and ${hidden} more`));
  }

  /** @param {Rule} rule */
  line(rule) {
    return html(
        'div', {'class': 'rule', 'data-rule': rule.id, 'title': rule.place},
        html('span', ruleLook(this.model, rule), String(rule.number || 'EOF')),
        html('span', {class: 'text'}, ...ruleNodes(this.model, rule)));
  }

  /**
   * Marks the rules that do not apply at a token, and says why.
   * @param {Token|null} token
   */
  showStanding(token) {
    for (const [rule, line] of this.lines) {
      const off = token ? whyOff(rule, token) : '';
      const standing = off || (token && rule.after ? 'on' : '');
      if (line.dataset.standing !== standing) line.dataset.standing = standing;
    }
  }

  /** @param {Set<number>} numbers The rules that fit the bytes read so far. */
  showAlive(numbers) {
    for (const [{number}, line] of this.lines) {
      line.classList.toggle('alive', number !== 0 && numbers.has(number));
    }
  }

  /**
   * The rule that is listed some lines from the chosen one.
   * @param {number} distance
   */
  neighbour(distance) {
    const place = this.chosen ? this.listed.indexOf(this.chosen) + distance : 0;
    return this.listed[Math.max(0, Math.min(this.listed.length - 1, place))];
  }

  /**
   * Returns the states that accept the rule or, for a reserved word, the state that it ends in.
   * @param {Rule|null} rule
   */
  choose(rule) {
    const line = rule && this.lines.get(rule);
    this.chosen = rule;
    this.pane.querySelector('.current')?.classList.remove('current');
    line?.classList.add('current');
    reveal(this.pane, line ?? null);
    if (!rule || rule.number === 0) {
      byId('rule-states').textContent =
          rule && `The rule at ${shortPlace(rule)} runs at the end of the input.`;
      return [];
    }
    const word = this.model.tables.keywords.find((each) => each.rule === rule.number);
    const states = word ? this.automaton.statesAfter(word) : this.automaton.statesOf(rule.number);
    const place = ['no state.', 'state '][states.length] || 'states ';
    const hidden = states.length - kMostStateButtons;
    byId('rule-states')
        .replaceChildren(
            `Rule ${rule.number}, at ${shortPlace(rule)}, ${word ? 'is looked up' : 'wins'} in ${
                place}`,
            ...states.slice(0, kMostStateButtons).map(stateButton),
            hidden > 0 ? ` and ${hidden} more` : '');
    return states;
  }
}
