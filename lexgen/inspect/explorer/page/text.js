// Bytes, sets of bytes and rules as text for people.

/** @type {Record<number, string>} */
const kNamedEscapes = {
  9: '\\t',
  10: '\\n',
  13: '\\r'
};

const strictDecoder = new TextDecoder('utf-8', {fatal: true, ignoreBOM: true});

/** @param {number} byte */
export function byteText(byte) {
  if (byte >= 32 && byte < 127) return String.fromCharCode(byte);
  return kNamedEscapes[byte] || '\\x' + byte.toString(16).padStart(2, '0');
}

/**
 * The text of some bytes, or escapes if they are not whole characters.
 * @param {Uint8Array} bytes
 */
export function decodedText(bytes) {
  try {
    return strictDecoder.decode(bytes);
  } catch (error) {
    return Array.from(bytes, byteText).join('');
  }
}

/**
 * One character for each byte.
 * @param {ArrayLike<number>} bytes
 */
export function rawText(bytes) {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

/**
 * The way back from rawText().
 * @param {string} text
 */
export function bytesOf(text) {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** @param {string} text @param {number} width */
export function shortened(text, width) {
  return text.length <= width ? text : text.slice(0, width - 1) + '…';
}

/** @param {Uint8Array} bytes */
export function quotedText(bytes) {
  return shortened(JSON.stringify(decodedText(bytes)), 40);
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * A set of bytes in the way of a pattern, such as `a` or `[^\n"]`.
 * @param {(byte: number) => boolean} has
 */
export function setText(has) {
  const member = (/** @type {number} */ byte) => byteText(byte).replace(/^[\\\]^-]$/, '\\$&');
  const contents = (/** @type {boolean} */ wanted) => {
    let text = '';
    for (let first = 0; first < 256; ++first) {
      if (has(first) !== wanted) continue;
      let last = first;
      while (last < 255 && has(last + 1) === wanted) ++last;
      text += member(first) + (last > first + 1 ? '-' : '') + (last > first ? member(last) : '');
      first = last;
    }
    return text;
  };
  const members = [...Array(256).keys()].filter(has);
  if (members.length === 256) return 'any';
  if (members.length === 1 && members[0] !== 32) return byteText(members[0]);
  // Hardly any set has NUL in it unless it was written as a negation.
  return has(0) ? `[^${contents(false)}]` : `[${contents(true)}]`;
}

/**
 * A rule's kind if it has one, or else the start of its pattern.
 * @param {Model} model @param {number} rule
 */
export function ruleLabel(model, rule) {
  const {kind, pattern} = model.rules[rule - 1];
  return shortened(kind || pattern, 24);
}

/** @param {Model} model @param {number} rule */
export function ruleName(model, rule) {
  return `rule ${rule} (${ruleLabel(model, rule)})`;
}
