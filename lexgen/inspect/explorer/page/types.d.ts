// The data that explorer.cpp puts into the page, and the values that the modules exchange.
// States have the numbers of the dumps, and -1 is the dead state. Rules count from 1.

interface Action {
  kind: string;  // Empty for a match that is skipped.
  message: string;
  conversion: ''|'int'|'float'|'string'|'intern';
  base: number;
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
}

/** As `--dump=tables --format=json` prints them. */
interface Tables {
  class_of: number[];
  starts: {name: string, state: number, line_start: number}[];
  rows: {accept: number, offset: number, fallback: number}[];
  target: number[];
  check: number[];
  cuts: Cut[];
  keywords: Keyword[];
  bytes: {total: number};
}

interface Model {
  file: string;
  native: boolean;
  unicode: boolean;
  skips_mark: boolean;
  state_count: number;  // The rows after these cut trailing contexts.
  rules: {line: number, pattern: string, kind?: string}[];
  actions: Action[];
  end_rules: {conditions: number[], action: Action}[];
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

/** A match, skipped or not. */
interface Token extends Conversion {
  rule: number;  // 0 for unmatched text and for an <<EOF>> rule.
  kind: string;
  skipped: boolean;
  action: Action|null;
  offset: number;
  length: number;
  start_state: number;
  accepted: number;  // The bytes up to the last accept.
}

/** The state that is shown, and the way of the chosen token through it. */
interface Focus {
  state: number;
  path: number[];     // Empty if the state was picked by hand.
  step: number;       // The state's place in the path.
  next_byte: number;  // -1 if there is none.
}
