// The packed tables as an automaton. Moves are made as runtime/core/step.h makes them.
import {bytesOf} from './bytes.js';

export const kDead = -1;

export class Automaton {
  /** @param {Tables} tables @param {number} size */
  constructor(tables, size) {
    this.tables = tables;
    this.size = size;
    this.classCount = Math.max(...tables.class_of, tables.end_class || 0) + 1;
    /** @type {number[][]} By state, and made on first use. */
    this.sourceLists = [];
    /** @type {(Int32Array|null)[]} By state and then by class, and made on first use. */
    this.unpackedRows = tables.rows.map(() => null);
  }

  /**
   * The state, itself or a fallback, whose row has the move on a class; kDead if none has.
   * @param {number} state @param {number} byteClass
   */
  rowWith(state, byteClass) {
    const {rows, check} = this.tables;
    while (state !== kDead && check[rows[state].offset + byteClass] !== byteClass) {
      state = rows[state].fallback;
    }
    return state;
  }

  /** @param {number} state @param {number} byteClass */
  stepClass(state, byteClass) {
    return state === kDead ? kDead : (this.unpackedRows[state] || this.unpack(state))[byteClass];
  }

  /** @param {number} state */
  unpack(state) {
    const {rows, target} = this.tables;
    const moves = new Int32Array(this.classCount).map((_, byteClass) => {
      const row = this.rowWith(state, byteClass);
      return row === kDead ? kDead : target[rows[row].offset + byteClass];
    });
    this.unpackedRows[state] = moves;
    return moves;
  }

  /** @param {number} state @param {number} byte */
  step(state, byte) {
    return this.stepClass(state, this.tables.class_of[byte]);
  }

  /** @param {number} state */
  stepAtEnd(state) {
    return this.tables.end_class ? this.stepClass(state, this.tables.end_class) : kDead;
  }

  /**
   * The rule that a state accepts, or 0.
   * @param {number} state
   */
  accept(state) {
    return state === kDead ? 0 : this.tables.rows[state].accept;
  }

  /**
   * The states passed from `start`, that one included, until there is no move or no byte.
   * @param {number} start @param {Bytes} bytes
   */
  walk(start, bytes) {
    const path = [start];
    for (let i = 0; i < bytes.length; ++i) {
      const next = this.step(path[i], bytes.charCodeAt(i));
      if (next === kDead) break;
      path.push(next);
    }
    return path;
  }

  /** @param {number} state */
  targets(state) {
    const targets =
        new Set([...Array(this.classCount).keys()].map((c) => this.stepClass(state, c)));
    targets.delete(kDead);
    return [...targets];
  }

  /** @param {number} state */
  sources(state) {
    if (this.sourceLists.length === 0) {
      this.sourceLists = Array.from({length: this.size}, () => []);
      for (let source = 0; source < this.size; ++source) {
        for (const target of this.targets(source)) this.sourceLists[target].push(source);
      }
    }
    return this.sourceLists[state];
  }

  /**
   * The rules that can still win from a state on.
   * @param {number} state
   */
  rulesAhead(state) {
    const reached = new Set(this.targets(state));
    for (const each of reached) this.targets(each).forEach((target) => reached.add(target));
    return new Set([...reached].map((each) => this.accept(each)));
  }

  /**
   * The states in which a reserved word ends and is looked up.
   * @param {Keyword} word
   */
  statesAfter({bytes, host}) {
    const ends =
        this.tables.starts.map(({state}) => this.walk(state, bytesOf(bytes))[bytes.length]);
    return [...new Set(ends)].filter((end = kDead) => this.accept(end) === host);
  }

  /**
   * The states that accept a rule.
   * @param {number} rule
   */
  statesOf(rule) {
    return [...Array(this.size).keys()].filter((state) => this.accept(state) === rule);
  }
}
