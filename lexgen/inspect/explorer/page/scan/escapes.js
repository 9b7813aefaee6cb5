// `string(NAME)`, as runtime/native/values/escapes.hpp has it.
import {Automaton} from './automaton.js';
import {bytesOf, decodedText, endsLine, isCharacter, maskedBytes, utf8Form} from './bytes.js';
import {findGroups} from './groups.js';
import {Matcher} from './matcher.js';
import {kNoByte, kNoCharacter, Refusal} from './values.js';

/** @typedef {{rule: EscapeRule|null, text: Bytes, value: Bytes, number: number}} StringPart */

/**
 * NaN unless it is all digits.
 * @param {Bytes} text @param {number} base
 */
function numberOf(text, base) {
  const digits = Array.from(text.replace(/[_']/g, ''), (digit) => parseInt(digit, base));
  return digits.length === 0 ? NaN : digits.reduce((sum, digit) => sum * base + digit);
}

/** @param {StringPart} part */
function replacementOf({rule, text, value, number}) {
  if (!rule) return text;
  if (rule.gives === 'error') throw new Refusal(decodedText(bytesOf(rule.text)), text, rule);
  if (rule.gives === 'text') return bytesOf(rule.text);
  if (rule.gives === 'value') return value;
  if (rule.gives === 'byte') {
    if (number <= 0xFF) return String.fromCharCode(number);
    throw new Refusal(kNoByte, text, rule);
  }
  const allowsAny = rule.gives === 'any' || rule.gives === 'unjoined';
  if (allowsAny ? number < 2 ** 31 : isCharacter(number)) return utf8Form(number);
  throw new Refusal(kNoCharacter, text, rule);
}

export class EscapeScanner {
  /** @param {Model} model @param {Escapes} escapes */
  constructor(model, {tables, rules}) {
    this.model = model;
    this.rules = rules;
    this.matcher = new Matcher(new Automaton(tables, 0));
  }

  /** @param {number} block @param {Bytes} body */
  decode(block, body) {
    this.matcher.reset(maskedBytes(this.model, body));
    /** @type {StringPart[]} */
    const parts = [];
    let high = NaN;
    for (let offset = 0; offset < body.length;) {
      const part = this.partAt(block, body, offset);
      offset += part.text.length;
      const givesCharacter = part.rule?.gives === 'char' || part.rule?.gives === 'any';
      if (givesCharacter && high >= 0 && part.number >= 0xDC00 && part.number <= 0xDFFF) {
        part.number = 0x10000 + high * 0x400 + (part.number - 0xDC00);
        parts.pop();
      }
      high = givesCharacter && part.number <= 0xDBFF ? part.number - 0xD800 : NaN;
      parts.push(part);
    }
    return parts.map(replacementOf).join('');
  }

  /**
   * @param {number} block @param {Bytes} body @param {number} offset
   * @returns {StringPart}
   */
  partAt(block, body, offset) {
    const startsLine = offset === 0 || endsLine(this.model, body, offset - 1);
    const match = this.matcher.match(offset, block, startsLine);
    if (match.length === 0) return {rule: null, text: body[offset], value: '', number: NaN};
    const rule = this.rules[match.rule - 1];
    const text = body.slice(offset, offset + match.length);
    const value = findGroups(rule.groups, text, maskedBytes(this.model, text)).get('value') ?? '';
    return {rule, text, value, number: numberOf(value, rule.base)};
  }
}
