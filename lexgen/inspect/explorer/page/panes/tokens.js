// The input as tokens. Only the rows in view are in the page.
import {notesOn} from '../explain/notes.js';
import {counted, tokenSummary} from '../explain/text.js';
import {characterLength} from '../scan/bytes.js';

import {byId, html} from './elements.js';
import {glyphAt, lastPassing, layOutRows, partsOfRow} from './layout.js';
import {sentenceNodes, tokenLook} from './looks.js';

/** As style.css has it. */
const kTokenRowHeight = 24;

/** Beside those in view, so that a scroll shows no gap before the next drawing. */
const kSpareRows = 3;

export class TokensPane {
  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.pane = byId('tokens');
    /** @type {Scan} */
    this.scan = {bytes: '', masked: '', tokens: [], steering: null, is_cut_short: false};
    /** @type {Row[]} */
    this.rows = [];
    this.width = 0;
    this.chosen = -1;
    /** @type {number|undefined} */
    this.offsetInView = undefined;
    /** What topRow was at the last drawing. */
    this.drawnTop = 0;
    this.pane.addEventListener('scroll', () => this.topRow !== this.drawnTop && this.draw());
    new ResizeObserver(() => this.resize()).observe(this.pane);
  }

  /**
   * Call choose() next.
   * @param {Scan} scan
   */
  show(scan) {
    this.scan = scan;
    const tokens = scan.tokens.filter(({skipped}) => !skipped);
    const errors = tokens.filter(({failure}) => failure !== '');
    byId('token-count').textContent = counted(tokens.length, 'token');
    byId('next-error').textContent =
        this.model.echoes ? `${errors.length} unmatched` : counted(errors.length, 'error');
    byId('next-error').hidden = errors.length === 0;
    const notes = notesOn(this.model, scan);
    byId('notes').replaceChildren(
        ...notes.map((note) => html('p', {}, ...sentenceNodes(this.model, note))));
    const lines = scan.tokens[scan.tokens.length - 1]?.place.line ?? 1;
    this.pane.style.setProperty('--digits', String(String(lines + 9).length));
    this.layOut();
  }

  /** The cells of a row. */
  measure() {
    const cell = byId('ruler').getBoundingClientRect().width;
    // The line's number, and room for its break.
    const margins = Number(this.pane.style.getPropertyValue('--digits')) + 5;
    return Math.max(12, Math.floor(this.pane.clientWidth / cell) - margins);
  }

  layOut() {
    this.width = this.measure();
    this.rows = layOutRows(this.model, this.scan, this.width);
    byId('token-rows').style.height = `${this.rows.length * kTokenRowHeight}px`;
  }

  resize() {
    // Not at once, since new rows may resize the pane again.
    requestAnimationFrame(() => {
      if (this.measure() !== this.width) this.layOut();
      this.choose(this.chosen);
    });
  }

  /**
   * @param {number} index -1 for none.
   * @param {number} [offset] The part of a long token that should be in view.
   */
  choose(index, offset) {
    const {pane} = this;
    if (index !== this.chosen || offset !== undefined) this.offsetInView = offset;
    this.chosen = index;
    const top = index < 0 ? 0 : this.rowOf(index, this.offsetInView) * kTokenRowHeight;
    const lowest = top + 1.5 * kTokenRowHeight - pane.clientHeight;
    pane.scrollTop = Math.min(top, Math.max(lowest, pane.scrollTop));
    this.draw();
  }

  /** @param {number} index @param {number} offset */
  rowOf(index, offset = this.scan.tokens[index].offset) {
    return lastPassing(
        this.rows, (row) => row.first < index || (row.first === index && row.offset <= offset));
  }

  /**
   * The token that stands above or below the chosen one.
   * @param {number} distance In rows.
   */
  neighbour(distance) {
    const {scan, rows, chosen} = this;
    const start = this.rowOf(chosen);
    const column = scan.tokens[chosen].offset - rows[start].offset;
    const first = Math.max(0, Math.min(rows.length - 1, start + distance));
    for (let row = first; row >= 0 && row < rows.length; row += Math.sign(distance)) {
      const parts = partsOfRow(scan, rows, row).filter(({token}) => token.index !== chosen);
      const near = parts[lastPassing(parts, ({begin}) => begin <= rows[row].offset + column)];
      if (near && row !== start) return near.token.index;
    }
    return chosen;
  }

  get rowsInView() {
    return Math.ceil(this.pane.clientHeight / kTokenRowHeight);
  }

  get topRow() {
    return Math.floor(this.pane.scrollTop / kTokenRowHeight);
  }

  draw() {
    const top = this.drawnTop = this.topRow;
    const first = Math.max(0, top - kSpareRows);
    const shown = this.rows.slice(first, top + this.rowsInView + kSpareRows);
    byId('token-rows').style.paddingTop = `${first * kTokenRowHeight}px`;
    byId('token-rows').replaceChildren(...shown.map((_, i) => this.rowElement(first + i)));
  }

  /**
   * A click beside the tokens chooses the last.
   * @param {number} row
   */
  rowElement(row) {
    const {scan, rows} = this;
    const parts = partsOfRow(scan, rows, row);
    const last = parts[parts.length - 1].token.index;
    const isInDoubt = scan.steering && last >= scan.steering.index;
    return html(
        'div', {'class': isInDoubt ? 'row doubtful' : 'row', 'data-token': last},
        html('span', {class: 'line'}, String(rows[row].line || '')),
        ...parts.map((part) => this.partElement(part)));
  }

  /** @param {{token: Token, begin: number, end: number}} part */
  partElement({token, begin, end}) {
    const {model, scan} = this;
    const element = html('span', {
      ...tokenLook(model, scan, token),
      'title': tokenSummary(model, scan, token),
      'data-token': token.index,
    });
    element.classList.toggle('current', token.index === this.chosen);
    element.classList.toggle('steers', token.index === scan.steering?.index);
    if (token.length === 0) element.append(html('span', {class: 'sign'}, '∅'));
    for (let place = begin, size = 1; place < end; place += size) {
      size = characterLength(scan.bytes, place, end);
      const {text, isSign} = glyphAt(scan.bytes, place, size);
      element.append(isSign ? html('span', {class: 'sign'}, text) : text);
    }
    element.normalize();
    return element;
  }
}
