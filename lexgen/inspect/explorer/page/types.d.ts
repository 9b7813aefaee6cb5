// The data that explorer.cpp puts into the page, and the values that the modules exchange.
// States have the numbers of the dumps, and -1 is the dead state. Rules count from 1.

/** A character for each byte. */
type Bytes = string;

/** As runtime/native/values/group_search.hpp has them: op, low, high, next, other. */
interface GroupProgram {
  names: string[];
  steps: number[][];
}

/** All that `after` and `not_after` ask of the token before. */
interface LastKindTest {
  kinds: string[];
  negated: boolean;
  written: {names: string[], negated: boolean}[];
}

interface Code {
  text: string;
  place: string;
  steers: boolean;  // Whether it may change the tokens.
}

interface Rule extends Words {
  number: number;  // 0 for an <<EOF>> rule.
  id: number;      // The number, with the <<EOF>> rules counted after the others.
  order: number;   // Rises through the spec.
  place: string;
  pattern: string;
  conditions: number[];
  starts_line?: boolean;
  starts_input?: boolean;
  groups?: GroupProgram|null;
  completes?: boolean;  // Whether an <<EOF>> rule can be the last piece of a token.
  code: Code|null;
  otherwise: Words[];  // The list after each `else`.
}

/** One list of screener words. */
interface Words {
  kind: string;  // Empty for a match that is skipped, and in a classic spec.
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
  after: LastKindTest|null;
  channel: string;
  changes: {verb: 'begin'|'push'|'pop', target: number, kept: string}[];
  rescans: boolean;
  same: string;  // This and each `kept` name a group, or are empty.
  defer: {target: number, kept: string}|null;
  resumes: boolean;
  indent: {open: string, close: string, tab: number}|null;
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
  // By mode.
  starts:
      {name: string, state: number, line_start: number, input_start?: number, after?: string[]}[];
  rows: {accept: number, offset: number, fallback: number}[];
  target: number[];
  check: number[];
  cuts: Cut[];
  keywords: Keyword[];
  bytes: {total: number};
}

/** The nondeterministic automaton of all rules, as lexgen/automata/nfa.hpp has it. */
interface Nfa {
  labels: number[][][];  // Each a list of [first byte, last byte].
  end_label: number|null;
  edge_begin: number[];
  edges: number[];  // A label, or -1 for none, and then a target.
  entries: number[];
  exits: number[];
}

interface EscapeRule {
  pattern: string;
  place: string;
  gives: 'text'|'value'|'byte'|'char'|'any'|'error'|'strict'|'unjoined';
  text: number[];
  base: number;
  groups: GroupProgram|null;
}

interface Escapes {
  tables: Tables;
  names: string[];
  rules: EscapeRule[];
}

interface ScreenerModel {
  rules: Rule[];
  end_rules: Rule[];
  contexts: [string, number][];  // What each kind adds to the condition to give the mode.
  foldings: number[][];          // First, last, stride, and what the first becomes.
  escapes: Escapes|null;
}

interface TextOptions {
  unicode: boolean;
  replaces_ill_formed: boolean;
  skips_mark: boolean;
  columns: 'bytes'|'characters'|'utf16';
  tab: number;
  any_newline: boolean;
  detects_encoding: boolean;
}

interface Model extends ScreenerModel, TextOptions {
  file: string;
  native: boolean;
  echoes: boolean;  // Whether there is flex's default rule.
  conditions: string[];
  state_count: number;  // The rows after these cut trailing contexts.
  nfa: Nfa;
  tables: Tables;
  picture: string|null;
  sample: number[];
  first_condition: number;
  first_rule: number;
}

interface Input {
  bytes: Bytes;
  fault: string;  // Why no more of the file could be converted, if that is so.
}

interface Place {
  line: number;
  column: number;
}

/** The start condition, and those that `push` has kept. Tokens share these. */
interface Stack {
  condition: number;
  below: Stack|null;
  depth: number;
  kept: Bytes|null;  // The innermost text that is kept.
}

interface Match {
  rule: number;  // 0 if none matches.
  offset: number;
  length: number;
  start_state: number;
  accepted: number;  // The bytes up to the last accept.
  has_end: boolean;  // Whether {end} follows them.
}

/** Why a token is an error. 'word' is the rule's own `error`, and 'refused' its value word. */
type Failure = ''|'unmatched'|'stalled'|'word'|'refused'|'unclosed'|'pop'|'unfinished'|'unreadable'|
    'other'|'indent';

/** A match, skipped or not, with the pieces before it. */
interface Token {
  index: number;

  // What --scan tells of it.
  rule: number;
  kind: string;
  skipped: boolean;
  offset: number;
  length: number;
  place: Place;
  message: string;
  value: string;  // A number or a symbol, for display.
  string: Bytes|null;
  groups: Map<string, Bytes>|null;

  // How it came about. All of this is about its last piece.
  match: Match;
  match_place: Place;
  starts_line: boolean;
  starts_input: boolean;
  winner: Rule|null;
  words: Rule|null;    // The winner, with the list that applied in place of its first.
  list: number;        // How many of its lists have failed.
  width: number|null;  // Of the line, if it is no match but a token of `indent`.
  piece: Token|null;   // The one before.
  before: Token|null;  // What `after` tests.
  stack: Stack;
  stack_after: Stack;
  closer: Bytes;
  failure: Failure;
  refusal: import('./scan/values.js').Refusal|null;
  is_mark: boolean;  // It stands for a byte-order mark, which no rule gets to see.
}

interface Scan {
  masked: Bytes;  // The input as maskedBytes() gives it.
  bytes: Bytes;
  tokens: Token[];
  /** The first code that may have changed the tokens, and the token whose rule has it. */
  steering: {code: Code, index: number, place: Place}|null;
  is_cut_short: boolean;
}

/** A line of the input as it is drawn, or a part of a long one. */
interface Row {
  offset: number;
  first: number;  // The index of the token that it starts with, or in.
  line: number;   // 0 if it continues one.
}

/** How far one rule comes on the text of a match, whether or not it applies there. */
interface Attempt {
  rule: Rule;
  // Why it does not apply.
  off: ''|'condition'|'after'|'line'|'input';
  matched: number;                     // Its longest match, in which {end} counts as a byte.
  reach: number;                       // The bytes that it can read.
  states: number[];                    // Of the NFA, after those.
}

/** A piece of a sentence: words, something in the spec's language, or a link. */
type Phrase = string|{code: string}|{rule: Rule}|{token: Token, text: string};
type Sentence = Phrase[];

/** The state that is shown, and the way of the chosen token through it. */
interface Focus {
  state: number;
  path: number[];     // The steps near this one. Empty if the state was picked by hand.
  step: number;       // The state's place in that path.
  next_byte: number;  // -1 if there is none.
}
