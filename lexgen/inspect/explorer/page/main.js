// What the user has chosen, and the panes that follow it: a token, a step, a state or a rule.
import {Automaton} from './automaton.js';
import {byId, html, reveal, ruleColour, stateButton} from './elements.js';
import {Graph} from './graph.js';
import {TokenPath, tokenSummary} from './path.js';
import {showRow} from './row.js';
import {Scanner} from './scanner.js';
import {counted, decodedText} from './text.js';

/** Past these the page would no longer keep up with typing. */
const kMostTokens = 5000;
const kMostRules = 3000;
const kMostStateButtons = 8;

/** A picture of more states is a tangle, so it is shown only when asked for. */
const kMostStatesAtAGlance = 40;

class Explorer {
  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.automaton = new Automaton(model.tables, model.state_count);
    this.graph = new Graph(model, this.automaton);
    this.inputBox = /** @type {HTMLTextAreaElement} */ (byId('input'));
    this.conditionBox = /** @type {HTMLSelectElement} */ (byId('condition'));
    this.wholeBox = /** @type {HTMLInputElement} */ (byId('whole'));
    this.input = new Uint8Array();
    /** @type {Token[]} */
    this.tokens = [];
    /** @type {TokenPath|null} */
    this.path = null;
    this.step = 0;
    /** @type {Focus} */
    this.focus = {state: 0, path: [], step: 0, next_byte: -1};
  }

  start() {
    const {file, rules, tables} = this.model;
    document.title = `${file} – lexgen`;
    byId('file').textContent = file;
    byId('sizes').textContent = [
      counted(rules.length, 'rule'), counted(this.automaton.size, 'state'),
      counted(tables.bytes.total, 'table byte')
    ].join(' · ');
    const conditions = tables.starts.filter(({after}) => !after);
    this.conditionBox.append(...conditions.map(({name}) => html('option', {}, name)));
    this.conditionBox.selectedIndex = this.model.first_condition;
    byId('condition-choice').hidden = conditions.length === 1;
    byId('whole-choice').hidden = !this.model.picture;
    this.wholeBox.checked = this.automaton.size <= kMostStatesAtAGlance;
    this.inputBox.value = this.model.sample;
    this.listRules();
    this.listen();
    this.scan();
    const lengths = this.tokens.map((token) => token.skipped ? 0 : token.length);
    if (lengths.length > 0) this.pickToken(lengths.indexOf(Math.max(...lengths)));
    if (this.model.first_rule) this.pickRule(this.model.first_rule);
  }

  listRules() {
    const {rules, actions, native} = this.model;
    byId('rules').append(...rules.slice(0, kMostRules).map(({line, pattern, kind}, index) => {
      const look = native && !kind ? 'skipped' : kind === 'Error' ? 'error' : '';
      const style = ruleColour(this.model, index + 1);
      const outcome = look === 'skipped' ?
          html('span', {class: 'no-kind'}, idleWord(actions[index])) :
          html('span', {}, kind || '');
      return html(
          'button', {'data-rule': index + 1, 'title': `line ${line}: ${pattern}`},
          html('span', {class: `token ${look}`, style}, String(index + 1)),
          html('code', {}, pattern), outcome);
    }));
    if (rules.length > kMostRules) byId('rules').append(`${rules.length - kMostRules} more`);
  }

  listen() {
    this.inputBox.addEventListener('input', () => this.scan());
    this.conditionBox.addEventListener('change', () => this.scan());
    this.wholeBox.addEventListener('change', () => this.show(this.focus));
    /** @type {Record<string, (value: number) => void>} By the data attribute of what is clicked. */
    const handlers = {
      token: (index) => this.pickToken(index),
      step: (step) => this.pickStep(step),
      move: (distance) => this.pickStep(this.step + distance),
      state: (state) => this.pickState(state),
      rule: (rule) => this.pickRule(rule),
    };
    document.addEventListener('click', ({target}) => {
      for (const [name, handler] of Object.entries(handlers)) {
        const clicked = target instanceof Element && target.closest(`[data-${name}]`);
        if (clicked) return handler(Number(clicked.getAttribute(`data-${name}`)));
      }
    });
    document.addEventListener('keydown', ({key, target}) => {
      if (target === this.inputBox || target === this.conditionBox) return;
      if (key === 'ArrowLeft') this.pickStep(this.step - 1);
      if (key === 'ArrowRight') this.pickStep(this.step + 1);
    });
  }

  scan() {
    const encoder = new TextEncoder();
    const condition = this.conditionBox.selectedIndex;
    this.input = encoder.encode(this.inputBox.value);
    this.tokens = [];
    for (const token of new Scanner(this.model, this.automaton, this.input, condition).tokens()) {
      if (this.tokens.push(token) === kMostTokens) break;
    }
    byId('tokens').replaceChildren(
        ...this.tokens.map((token, index) => this.tokenSpan(token, index)));
    const count = counted(this.tokens.filter((token) => !token.skipped).length, 'token');
    byId('token-count').textContent = this.tokens.length < kMostTokens ? count : `first ${count}`;

    byId('path').classList.toggle('empty', this.tokens.length === 0);
    this.path = null;
    if (this.tokens.length === 0)
      return this.pickState(this.model.tables.starts[condition].line_start);
    // The token that was just typed.
    const caret = encoder.encode(this.inputBox.value.slice(0, this.inputBox.selectionStart)).length;
    const typed = this.tokens.filter((token) => token.offset < caret && !token.skipped).pop();
    this.pickToken(typed ? this.tokens.indexOf(typed) : 0);
  }

  /** @param {Token} token @param {number} index */
  tokenSpan(token, index) {
    const ahead = this.input.subarray(token.offset);
    const look = token.skipped ? 'skipped' : token.message === undefined ? '' : 'error';
    return html(
        'span', {
          'class': `token ${look}`,
          'style': token.rule ? ruleColour(this.model, token.rule) : '',
          'title': tokenSummary(this.model, token, ahead),
          'data-token': index,
          'data-match': JSON.stringify({...token, action: undefined}),
        },
        decodedText(ahead.subarray(0, token.length)));
  }

  /** @param {number} index */
  pickToken(index) {
    const token = this.tokens[index];
    markOnly(byId('tokens'), `[data-token="${index}"]`);
    this.markRule(token.rule);
    this.path = new TokenPath(this.model, this.automaton, token, this.input);
    this.pickStep(token.accepted);
  }

  /** @param {number} step */
  pickStep(step) {
    if (!this.path || step < 0 || step >= this.path.states.length) return;
    this.step = step;
    this.path.show(step);
    this.show(this.path.focus(step));
  }

  /** @param {number} state */
  pickState(state) {
    markOnly(byId('tape'), ':not(*)');
    this.show({state, path: [], step: 0, next_byte: -1});
  }

  /** @param {number} rule */
  pickRule(rule) {
    const [first] = this.markRule(rule);
    if (first !== undefined) this.pickState(first);
  }

  /**
   * Returns the states that accept the rule or, for a reserved word, the state that it ends in.
   * @param {number} rule
   */
  markRule(rule) {
    markOnly(byId('rules'), `[data-rule="${rule}"]`);
    const word = this.model.tables.keywords.find((each) => each.rule === rule);
    const accepting = rule ? this.automaton.statesOf(rule) : [];
    const states = word ? this.automaton.statesAfter(word) : accepting;
    const place = ['no state.', 'state '][states.length] || 'states ';
    const lead = `Rule ${rule} ${word ? 'is a word that is looked up' : 'wins'} in ${place}`;
    const hidden = states.length - kMostStateButtons;
    byId('rule-states')
        .replaceChildren(
            rule ? lead : '', ...states.slice(0, kMostStateButtons).map(stateButton),
            hidden > 0 ? ` and ${hidden} more` : '');
    return states;
  }

  /** @param {Focus} focus */
  show(focus) {
    this.focus = focus;
    this.graph.show(focus, this.wholeBox.checked);
    showRow(this.model, this.automaton, focus);
    const alive = this.automaton.rulesAhead(focus.state).add(this.automaton.accept(focus.state));
    // A reserved word is not in the automaton, so the text so far tells whether it can still win.
    const read = this.path && focus.path.length ? this.path.ahead.subarray(0, focus.step) : [];
    for (const {rule, host, bytes, caseless} of this.model.tables.keywords) {
      const fits = (/** @type {number} */ byte, /** @type {number} */ i) =>
          bytes[i] === (caseless && byte >= 65 && byte <= 90 ? byte + 32 : byte);
      if (alive.has(host) && Array.from(read.slice(0, bytes.length + 1)).every(fits))
        alive.add(rule);
    }
    byId('rules').querySelectorAll('button').forEach(
        (button, index) => button.classList.toggle('out', !alive.has(index + 1)));
  }
}

/**
 * What a rule without a kind does.
 * @param {Action} action
 */
function idleWord({is_piece: isPiece, has_code: hasCode}) {
  if (isPiece) return 'continue';
  return hasCode ? 'code' : 'skip';
}

/**
 * Makes the element that fits a selector the pane's current one.
 * @param {Element} pane @param {string} selector
 */
function markOnly(pane, selector) {
  for (const marked of pane.querySelectorAll('.current')) marked.classList.remove('current');
  const chosen = pane.querySelector(selector);
  if (chosen) chosen.classList.add('current');
  reveal(pane, chosen);
}

new Explorer(JSON.parse(byId('model').textContent || '')).start();
