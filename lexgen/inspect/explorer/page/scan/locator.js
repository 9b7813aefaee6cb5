// Counts lines and columns, as runtime/native/input/lines.hpp does.
import {characterLength, endsLine} from './bytes.js';

export class Locator {
  /** @param {Model} model @param {Bytes} bytes @param {number} first The offset of 1:1. */
  constructor(model, bytes, first) {
    this.model = model;
    this.bytes = bytes;
    this.offset = first;
    this.line = 1;
    this.column = 1;
  }

  /**
   * @param {number} target No less than at the call before.
   * @returns {Place}
   */
  locate(target) {
    const {model, bytes} = this;
    while (this.offset < target) {
      const length = model.columns === 'bytes' ? 1 : characterLength(bytes, this.offset);
      if (this.offset + length > target) break;
      if (endsLine(model, bytes, this.offset)) {
        ++this.line;
        this.column = 1;
      } else if (bytes[this.offset] === '\t') {
        this.column += model.tab - (this.column - 1) % model.tab;
      } else {
        this.column += length === 4 && model.columns === 'utf16' ? 2 : 1;
      }
      this.offset += length;
    }
    // Before a place inside a character, each byte takes a column.
    return {line: this.line, column: this.column + Math.max(0, target - this.offset)};
  }
}
