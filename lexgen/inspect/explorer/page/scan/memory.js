// The words that remember: conditions with their kept texts, deferred pushes, and the widths of
// `indent`. runtime/native/machine/memory_words.hpp has the same.

/** @typedef {Map<string, Bytes>|null} Groups */

/**
 * Whether `same` holds, or the list has none.
 * @param {Words} words @param {Stack} stack @param {Groups} groups
 */
export function isSame({same}, {kept}, groups) {
  return same === '' || (groups?.get(same) ?? '') === kept;
}

/** @param {Stack} stack @param {number} condition @param {Bytes|null} text */
function pushed(stack, condition, text) {
  return {condition, below: stack, depth: stack.depth + 1, kept: text ?? stack.kept};
}

/** @param {string} name @param {Groups} groups */
function keptText(name, groups) {
  return name === '' ? null : groups?.get(name) ?? '';
}

/**
 * The stack after a list's changes, up to a `pop` that fails.
 * @param {Words} words @param {Stack} stack @param {Groups} groups
 */
export function changedStack({changes}, stack, groups) {
  for (const {verb, target, kept} of changes) {
    if (verb === 'begin') {
      stack = {...stack, condition: target};
    } else if (verb === 'push') {
      stack = pushed(stack, target, keptText(kept, groups));
    } else if (stack.below) {
      stack = stack.below;
    } else {
      return {stack, isSound: false};
    }
  }
  return {stack, isSound: true};
}

export class Memory {
  /** @param {Model} model @param {Bytes} bytes @param {number} first After any byte-order mark. */
  constructor(model, bytes, first) {
    this.model = model;
    this.bytes = bytes;
    /** @type {{target: number, text: Bytes|null}[]} */
    this.deferred = [];
    this.widths = [0];
    this.measured = {offset: first, width: 0};
  }

  /**
   * Carries out `defer` and `resume`.
   * @param {Words} words @param {Stack} stack @param {Groups} groups
   */
  deferAndResume({defer, resumes}, stack, groups) {
    if (defer) this.deferred.push({target: defer.target, text: keptText(defer.kept, groups)});
    if (!resumes) return stack;
    return this.deferred.splice(0).reduceRight(
        (below, {target, text}) => pushed(below, target, text), stack);
  }

  /**
   * Of the line up to an offset, which is no less than the last.
   * @param {number} end @param {number} tab
   */
  widthAt(end, tab) {
    let {offset, width} = this.measured;
    for (; offset < end; ++offset) {
      const byte = this.bytes[offset];
      if (byte === '\n' || byte === '\f' || (byte === '\r' && this.model.any_newline)) {
        width = 0;
      } else if (byte === '\t') {
        width += tab - width % tab;
      } else if (!this.model.unicode || byte < '\x80' || byte > '\xBF') {
        ++width;
      }
    }
    this.measured = {offset, width};
    return width;
  }

  /**
   * The kinds of the tokens that a line of this width gives.
   * @param {{open: string, close: string}} kinds @param {number} width
   */
  indent({open, close}, width) {
    const top = () => this.widths[this.widths.length - 1];
    if (width > top()) {
      this.widths.push(width);
      return [open];
    }
    const kinds = [];
    for (; top() > width; this.widths.pop()) kinds.push(close);
    return top() === width ? kinds : [...kinds, 'Error'];
  }
}
