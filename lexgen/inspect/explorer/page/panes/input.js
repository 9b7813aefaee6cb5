// The input: a text box, and behind it the bytes that are scanned.
//
// A text box cannot hold a carriage return or a byte that is no UTF-8, and files have both. So the
// bytes are kept beside the box, and an edit changes only those that it touches.
import {bytesOf, characterLength, decodedText, encodedText} from '../scan/bytes.js';
import {convertedInput} from '../scan/encodings.js';

import {byId, html} from './elements.js';

const kMostFileMegabytes = 2;

/** @param {Bytes} bytes */
function boxText(bytes) {
  return decodedText(bytes).replace(/\r\n?/g, '\n');
}

/**
 * The first place between characters that reaches either limit.
 * @param {Bytes} bytes @param {{offset?: number, index?: number}} limits In bytes, and in the box.
 */
function boxPlace(bytes, {offset: lastOffset = Infinity, index: lastIndex = Infinity}) {
  let [offset, index] = [0, 0];
  while (offset < bytes.length && offset < lastOffset && index < lastIndex) {
    const isPair = bytes[offset] === '\r' && bytes[offset + 1] === '\n';
    const length = isPair ? 2 : characterLength(bytes, offset);
    offset += length;
    index += length === 4 ? 2 : 1;
  }
  return {offset, index};
}

/**
 * The bytes after an edit that turned the box's `old` text into `text`, and ended at `caret`.
 * @param {Bytes} bytes @param {string} old @param {string} text @param {number} caret
 */
function editedBytes(bytes, old, text, caret) {
  const tail = old.endsWith(text.slice(caret)) ? text.length - caret : 0;
  let head = 0;
  while (head < Math.min(old.length, text.length) - tail && old[head] === text[head]) ++head;
  if (/[\uD800-\uDBFF]/.test(text.charAt(head - 1))) --head;
  const before = bytes.slice(0, boxPlace(bytes, {index: head}).offset);
  const after = bytes.slice(boxPlace(bytes, {index: old.length - tail}).offset);
  const lineEnd = (before + after).match(/\r\n?|\n/)?.[0] ?? '\n';
  const added = encodedText(text.slice(head, text.length - tail)).replace(/\n/g, lineEnd);
  const edited = before + added + after;
  // Bytes that now meet may have joined, as a carriage return does with a line feed.
  return edited === encodedText(text) || boxText(edited) === text ? edited : encodedText(text);
}

export class InputPane {
  /**
   * @param {Model} model
   * @param {{changed: (offset: number) => void, moved: (offset: number) => void}} listener
   *     It gets the offset of the caret.
   */
  constructor(model, listener) {
    this.model = model;
    this.listener = listener;
    this.box = /** @type {HTMLTextAreaElement} */ (byId('input'));
    this.conditionBox = /** @type {HTMLSelectElement} */ (byId('condition'));
    this.fileBox = /** @type {HTMLInputElement} */ (byId('file-choice'));
    this.storageKey = `lexgen ${location.pathname} ${model.file} ${model.first_condition}`;
    /** @type {Input} */
    this.input = {bytes: '', fault: ''};
    this.text = '';
    /** Where the caret was last seen, or put. */
    this.caret = 0;
    /** Whether the input is the user's own, and so worth keeping. */
    this.isOwn = false;

    this.conditionBox.append(...model.conditions.map((name) => html('option', {}, name)));
    this.conditionBox.selectedIndex = model.first_condition;
    byId('condition-choice').hidden = model.conditions.length === 1;
    this.load({bytes: bytesOf(model.sample), fault: ''});

    this.box.addEventListener('input', () => this.edit());
    this.conditionBox.addEventListener('change', () => this.change());
    this.fileBox.addEventListener('change', () => this.openFile());
    byId('open').addEventListener('click', () => this.fileBox.click());
    document.addEventListener('selectionchange', () => this.followCaret());
  }

  get condition() {
    return this.conditionBox.selectedIndex;
  }

  /** @param {Input} input */
  load(input) {
    this.input = input;
    this.box.value = this.text = boxText(input.bytes);
    this.putCaret(0);
  }

  edit() {
    const {value, selectionEnd} = this.box;
    // Chromium can tell of one insertion again for each of its lines.
    if (value === this.text) return;
    this.input = {bytes: editedBytes(this.input.bytes, this.text, value, selectionEnd), fault: ''};
    this.text = value;
    this.change();
  }

  async openFile() {
    const [file] = this.fileBox.files ?? [];
    if (!file) return;
    try {
      if (file.size > kMostFileMegabytes << 20) {
        throw new Error(`it is over ${kMostFileMegabytes} MB; use lexgen --scan`);
      }
      this.load(convertedInput(this.model, bytesOf(new Uint8Array(await file.arrayBuffer()))));
      this.change();
    } catch (error) {
      const cause = error instanceof Error ? error.message : error;
      byId('input-note').textContent = `Cannot open ${file.name}: ${cause}`;
    }
    // Else the same file could not be opened again.
    this.fileBox.value = '';
  }

  change() {
    this.isOwn = true;
    byId('input-note').textContent = '';
    this.listener.changed(this.caretOffset());
  }

  followCaret() {
    const hasMoved = document.activeElement === this.box && this.box.selectionStart !== this.caret;
    if (hasMoved) this.listener.moved(this.caretOffset());
  }

  caretOffset() {
    this.caret = this.box.selectionStart;
    return boxPlace(this.input.bytes, {index: this.caret}).offset;
  }

  /** @param {number} offset */
  putCaret(offset) {
    const {box} = this;
    this.caret = boxPlace(this.input.bytes, {offset}).index;
    box.setSelectionRange(this.caret, this.caret);
    const lineHeight = parseFloat(getComputedStyle(box).lineHeight);
    const top = (this.text.slice(0, this.caret).split('\n').length - 1) * lineHeight;
    const isInView =
        top >= box.scrollTop && top + 2 * lineHeight <= box.scrollTop + box.clientHeight;
    if (!isInView) box.scrollTop = top - box.clientHeight / 2 + lineHeight;
  }

  /**
   * Keeps the input for the next load of the page in this tab.
   * @param {number} token The index of the chosen one.
   */
  save(token) {
    if (!this.isOwn) return;
    const kept = {input: this.input, condition: this.model.conditions[this.condition], token};
    withStorage((storage) => {
      storage.removeItem(this.storageKey);
      storage.setItem(this.storageKey, JSON.stringify(kept));
    });
  }

  /**
   * The spec may have changed since save().
   * @returns {number|null} The token that was chosen, if anything was kept.
   */
  restore() {
    const kept = JSON.parse(withStorage((storage) => storage.getItem(this.storageKey)) ?? 'null');
    if (!kept) return null;
    this.isOwn = true;
    this.load(kept.input);
    const condition = this.model.conditions.indexOf(kept.condition);
    if (condition >= 0) this.conditionBox.selectedIndex = condition;
    return kept.token;
  }
}

/**
 * A browser may deny storage, or have no room. The page then works without.
 * @template T
 * @param {(storage: Storage) => T} use
 */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    return null;
  }
}
