// The data that explorer.cpp puts into the page, and the values that the modules exchange.
// States have the numbers of the dumps, and -1 is the dead state. Rules count from 1.

/** As runtime/native/values/group_search.hpp has them: op, low, high, next, other. */
interface GroupProgram {
  names: string[];
  steps: number[][];
}

interface Action {
  kind: string;  // Empty for a match that is skipped.
  message: string;
  conversion: ''|'int'|'float'|'string'|'intern';
  base: number;  // 0 for that of a prefix.
  is_unsigned: boolean;
  allows_infinity: boolean;
  folds: boolean;
  decoding: ''|'c'|'raw'|'doubled'|'escapes';
  escapes: number;
  is_piece: boolean;
  opener: number[];             // Of `nested`.
  closer: (number[]|string)[];  // Bytes, and names of groups.
  groups: GroupProgram|null;
  channel: string;
  changes: {verb: 'begin'|'push'|'pop', target: number}[];
  has_code: boolean;
}

interface Cut {
  rule: number;
  head_bytes?: number;
  tail_bytes?: number;
  head_state?: number;
  tail_state?: number;
}

interface Keyword {
  bytes: number[];
  caseless: boolean;
  rule: number;
  host: number;
  /** The modes in which it does not apply. */
  off: number[];
}

/** As `--dump=tables --format=json` prints them. */
interface Tables {
  class_of: number[];
  end_class?: number;
  starts: {name: string, state: number, line_start: number, after?: string[]}[];  // By mode.
  rows: {accept: number, offset: number, fallback: number}[];
  target: number[];
  check: number[];
  cuts: Cut[];
  keywords: Keyword[];
  bytes: {total: number};
}

interface EscapeRule {
  gives: 'text'|'value'|'byte'|'char'|'any'|'error';
  text: number[];
  base: number;
  groups: GroupProgram|null;
}

interface ScreenerModel {
  actions: Action[];
  end_rules: {modes: number[], completes: boolean, action: Action}[];
  contexts: [string, number][];  // What each kind adds to the condition to give the mode.
  any_newline: boolean;
  foldings: number[][];  // First, last, stride, and what the first becomes.
  escapes: {tables: Tables, rules: EscapeRule[]}|null;
}

interface Model extends ScreenerModel {
  file: string;
  native: boolean;
  unicode: boolean;
  skips_mark: boolean;
  state_count: number;  // The rows after these cut trailing contexts.
  rules: {line: number, pattern: string, kind?: string}[];
  tables: Tables;
  picture: string|null;
  sample: string;
  first_condition: number;
  first_rule: number;
}

/** What the screener made of a token's text: a value for display, or what is wrong. */
interface Conversion {
  value?: string;
  message?: string;
}

interface Match {
  rule: number;  // 0 for unmatched text and for an <<EOF>> rule.
  offset: number;
  length: number;
  start_state: number;
  accepted: number;  // The bytes up to the last accept.
  has_end: boolean;  // Whether {end} follows them.
}

/** A match, skipped or not, with the pieces before it. */
interface Token extends Match, Conversion {
  kind: string;
  skipped: boolean;
  action: Action|null;
  earlier: number;  // The bytes of the pieces.
  groups?: Record<string, string>;
}

/** The state that is shown, and the way of the chosen token through it. */
interface Focus {
  state: number;
  path: number[];     // Empty if the state was picked by hand.
  step: number;       // The state's place in the path.
  next_byte: number;  // -1 if there is none.
}
