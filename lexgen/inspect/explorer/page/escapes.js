// `string(NAME)`, as runtime/native/values/escapes.hpp has it. Texts have a character per byte.
import {Automaton} from './automaton.js';
import {findGroups} from './groups.js';
import {Matcher} from './matcher.js';
import {bytesOf, decodedText, rawText} from './text.js';
import {encodedCharacter, utf8Form} from './values.js';

/**
 * NaN unless it is all digits.
 * @param {string} text @param {number} base
 */
function numberOf(text, base) {
  const digits = Array.from(text.replace(/[_']/g, ''), (digit) => parseInt(digit, base));
  return digits.length === 0 ? NaN : digits.reduce((sum, digit) => sum * base + digit);
}

/**
 * Throws a RangeError that says what is wrong.
 * @param {{rule: EscapeRule, value: string, number: number}} escape
 */
function replacementOf({rule, value, number}) {
  if (rule.gives === 'error') throw new RangeError(decodedText(Uint8Array.from(rule.text)));
  if (rule.gives === 'text') return rawText(rule.text);
  if (rule.gives === 'value') return value;
  if (rule.gives === 'any' && number < 2 ** 31) return utf8Form(number);
  if (rule.gives !== 'byte') return encodedCharacter(number);
  if (!(number <= 0xFF)) throw new RangeError('escape in string is not a byte');
  return String.fromCharCode(number);
}

/**
 * Throws a RangeError that says what is wrong.
 * @param {Model} model @param {number} block @param {string} text
 */
export function decodeEscapes({escapes, any_newline: anyNewline}, block, text) {
  if (!escapes) return text;
  const matcher = new Matcher(new Automaton(escapes.tables, 0), anyNewline);
  const bytes = bytesOf(text);
  /** @type {EscapeRule} */
  const copy = {gives: 'value', text: [], base: 0, groups: null};
  const parts = [];
  let high = NaN;
  for (let offset = 0; offset < text.length;) {
    const match = matcher.match(bytes, offset, block);
    const rule = match.length === 0 ? copy : escapes.rules[match.rule - 1];
    const matched = text.slice(offset, offset += Math.max(match.length, 1));
    const value = rule === copy ? matched : findGroups(rule.groups, matched).get('value') || '';
    let number = numberOf(value, rule.base);
    const isCharacter = rule.gives === 'char' || rule.gives === 'any';
    if (isCharacter && high >= 0 && number >= 0xDC00 && number <= 0xDFFF) {
      number = 0x10000 + high * 0x400 + (number - 0xDC00);
      parts.pop();
    }
    high = isCharacter && number <= 0xDBFF ? number - 0xD800 : NaN;
    parts.push({rule, value, number});
  }
  return parts.map(replacementOf).join('');
}
