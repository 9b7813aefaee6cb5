// What the user has chosen, and the panes that follow it: a token, a step, a state or a rule.
import {RuleRunner} from './explain/attempts.js';
import {Contest} from './explain/contest.js';
import {counted} from './explain/text.js';
import {byId} from './panes/elements.js';
import {Graph} from './panes/graph.js';
import {InputPane} from './panes/input.js';
import {lastPassing} from './panes/layout.js';
import {showPath} from './panes/path.js';
import {showRow} from './panes/row.js';
import {RulesPane} from './panes/rules.js';
import {TokensPane} from './panes/tokens.js';
import {showVerdict} from './panes/verdict.js';
import {Automaton} from './scan/automaton.js';
import {Scanner} from './scan/scanner.js';

/** A picture of more states is a tangle, so it is shown only when asked for. */
const kMostStatesAtAGlance = 40;

class Explorer {
  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.automaton = new Automaton(model.tables, model.state_count);
    this.runner = new RuleRunner(model);
    this.graph = new Graph(model, this.automaton);
    this.rules = new RulesPane(model, this.automaton);
    this.tokens = new TokensPane(model);
    this.input = new InputPane(model, {
      changed: (offset) => this.followEdit(offset),
      moved: (offset) => this.followCaret(offset),
    });
    this.wholeBox = /** @type {HTMLInputElement} */ (byId('whole'));
    /** @type {Contest|null} For the chosen token. */
    this.contest = null;
    this.step = 0;
    /** @type {Focus} */
    this.focus = {state: 0, path: [], step: 0, next_byte: -1};
  }

  get scan() {
    return this.tokens.scan;
  }

  start() {
    const {file, rules, tables, picture, first_rule: firstRule} = this.model;
    document.title = `${file} – lexgen`;
    byId('file').textContent = file;
    byId('sizes').textContent = [
      counted(rules.length, 'rule'), counted(this.automaton.size, 'state'),
      counted(tables.bytes.total, 'table byte')
    ].join(' · ');
    byId('whole-choice').hidden = !picture;
    this.wholeBox.checked = this.automaton.size <= kMostStatesAtAGlance;
    this.wholeBox.addEventListener('change', () => this.show(this.focus));
    window.addEventListener('pagehide', () => this.input.save(this.tokens.chosen));
    this.listenToClicks();
    this.listenToKeys();

    const kept = this.input.restore();
    this.scanInput();
    if (kept !== null) return this.pickToken(kept);
    const lengths = this.scan.tokens.map((token) => token.skipped ? 0 : token.length);
    this.pickToken(lengths.indexOf(Math.max(...lengths)));
    if (firstRule) this.pickRule(rules[firstRule - 1]);
  }

  listenToClicks() {
    /** @type {Record<string, (value: number) => void>} By data attribute. */
    const handlers = {
      token: (index) => this.pickToken(index),
      turn: (distance) => this.pickToken(this.tokens.chosen + distance),
      step: (step) => this.pickStep(step),
      move: (distance) => this.pickStep(this.step + distance),
      state: (state) => this.pickState(state),
      rule: (id) => {
        this.pickRule(this.rules.all[id - 1]);
        byId('rules').querySelector('.current')?.scrollIntoView({block: 'nearest'});
      },
    };
    document.addEventListener('click', ({target}) => {
      for (const [name, handler] of Object.entries(handlers)) {
        const clicked = target instanceof Element && target.closest(`[data-${name}]`);
        if (clicked) return handler(Number(clicked.getAttribute(`data-${name}`)));
      }
    });
    byId('next-error').addEventListener('click', () => {
      const errors = this.scan.tokens.filter(({failure}) => failure);
      this.pickToken((errors.find(({index}) => index > this.tokens.chosen) ?? errors[0]).index);
    });
  }

  listenToKeys() {
    const {tokens, rules} = this;
    const lineKeys = (/** @type {(distance: number) => void} */ move, /** @type {number} */ page) =>
        ({
          ArrowUp: () => move(-1),
          ArrowDown: () => move(1),
          PageUp: () => move(-page),
          PageDown: () => move(page)
        });
    const rowKeys = (/** @type {(distance: number) => void} */ move) =>
        ({ArrowLeft: () => move(-1), ArrowRight: () => move(1)});
    const endKeys = (/** @type {(distance: number) => void} */ move) =>
        ({Home: () => move(-Infinity), End: () => move(Infinity)});
    const byTokens = (/** @type {number} */ count) => this.pickToken(tokens.chosen + count);
    const byRows = (/** @type {number} */ count) =>
        this.contest && this.pickToken(tokens.neighbour(count));
    const bySteps = (/** @type {number} */ count) => this.pickStep(this.step + count);
    const byRules = (/** @type {number} */ count) => this.pickRule(rules.neighbour(count));
    /**
     * @param {Element} focused
     * @returns {Record<string, () => void>}
     */
    const keysIn = (focused) => {
      if (focused.closest('textarea, select')) return {};
      if (focused.closest('#path')) return {...rowKeys(bySteps), ...endKeys(bySteps)};
      if (focused.closest('#rules')) return {...lineKeys(byRules, 10), ...endKeys(byRules)};
      if (!focused.closest('#tokens')) return rowKeys(byTokens);
      return {...rowKeys(byTokens), ...endKeys(byTokens), ...lineKeys(byRows, tokens.rowsInView)};
    };
    document.addEventListener('keydown', (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const handler = keysIn(document.activeElement ?? document.body)[event.key];
      if (!handler) return;
      event.preventDefault();
      handler();
    });
  }

  scanInput() {
    const {input, condition} = this.input;
    this.tokens.show(new Scanner(this.model, this.automaton, input, condition).scan());
  }

  /**
   * Shows the token that was just typed, which ends at the caret or goes on past it.
   * @param {number} caret
   */
  followEdit(caret) {
    this.scanInput();
    this.showToken(lastPassing(this.scan.tokens, ({offset}) => offset < caret), caret - 1);
  }

  /**
   * Shows the token after the caret, or the one before if only a blank follows.
   * @param {number} caret
   */
  followCaret(caret) {
    const {bytes, tokens} = this.scan;
    const index = lastPassing(tokens, ({offset}) => offset <= caret);
    const [before, token] = [tokens[index - 1], tokens[index]];
    const isAtBlank =
        token?.skipped && token.offset === caret && !/[^ \t]/.test(bytes.charAt(caret));
    const prefersBefore = isAtBlank && before && !before.skipped && bytes[caret - 1] !== '\n';
    this.showToken(prefersBefore ? index - 1 : index, caret);
  }

  /**
   * Shows the token nearest to an index, and takes the caret there.
   * @param {number} index
   */
  pickToken(index) {
    this.showToken(Math.max(0, Math.min(this.scan.tokens.length - 1, index)));
    if (this.contest) this.input.putCaret(this.contest.token.offset);
  }

  /** @param {number} index @param {number} [offset] The part of it that should be in view. */
  showToken(index, offset) {
    const {model, scan} = this;
    const token = scan.tokens[index] ?? null;
    this.contest = token && new Contest(model, this.runner, this.automaton, scan, token);
    showVerdict(this.contest);
    this.rules.showStanding(token);
    this.rules.choose(token && (token.winner ?? token.piece?.winner ?? null));
    byId('path').hidden = !token || token.is_mark;
    if (token) {
      this.pickStep(token.match.accepted);
    } else {
      this.pickState(model.tables.starts[this.input.condition].line_start);
    }
    this.tokens.choose(token ? index : -1, offset);
  }

  /** @param {number} wanted */
  pickStep(wanted) {
    if (!this.contest) return;
    const {path, ahead, read, attempts} = this.contest;
    const step = this.step = Math.max(0, Math.min(read, wanted));
    showPath(this.automaton, this.contest, step);
    const alive = attempts.filter(({off, reach}) => !off && reach >= step && ahead !== '');
    this.rules.showAlive(new Set(alive.map(({rule}) => rule.number)));
    const nextByte = step < ahead.length ? ahead.charCodeAt(step) : -1;
    this.show({state: path[step], path, step, next_byte: nextByte});
  }

  /** @param {number} state */
  pickState(state) {
    byId('tape').querySelector('.current')?.classList.remove('current');
    this.rules.showAlive(this.automaton.rulesAhead(state).add(this.automaton.accept(state)));
    this.show({state, path: [], step: 0, next_byte: -1});
  }

  /** @param {Rule|undefined} rule */
  pickRule(rule) {
    const [first] = this.rules.choose(rule ?? null);
    if (first !== undefined) this.pickState(first);
  }

  /** @param {Focus} focus */
  show(focus) {
    this.focus = focus;
    this.graph.show(focus, this.wholeBox.checked);
    showRow(this.model, this.automaton, focus);
  }
}

const explorer = new Explorer(JSON.parse(byId('model').textContent || ''));
explorer.start();
// For the browser's console, and for tests.
Object.assign(window, {explorer});
