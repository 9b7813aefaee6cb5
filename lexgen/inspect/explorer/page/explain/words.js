// A rule's conditions and screener words, spelled as in a spec.
import {bytesOf, encodedText} from '../scan/bytes.js';

import {quotedText, ruleLabel} from './text.js';

/** @param {Model} model @param {Rule} rule */
export function conditionPrefix({conditions: names}, {conditions}) {
  if (names.length === 1) return '';
  return conditions.length === names.length ?
      '<*>' :
      `<${conditions.map((each) => names[each]).join(',')}>`;
}

/** @param {Model} model @param {Rule} rule */
export function outcomeWord(model, rule) {
  const {kind, message} = rule;
  if (kind === 'Error' && message) return `error(${quotedText(encodedText(message), Infinity)})`;
  return ruleLabel(model, rule);
}

/** @param {Model} model @param {Rule} rule */
export function valueWords({escapes}, rule) {
  const {conversion, base, decoding} = rule;
  const word = (/** @type {string} */ name, /** @type {string|false} */ argument) =>
      argument ? `${name}(${argument})` : name;
  if (conversion === 'int') {
    return word(rule.is_unsigned ? 'uint' : 'int', base !== 10 && String(base || 'auto'));
  }
  if (conversion === 'float') return word('float', rule.allows_infinity && 'inf');
  const style = decoding === 'escapes' && escapes ? escapes.names[rule.escapes] : decoding;
  const words = decoding === '' ? [] : [word('string', decoding !== 'c' && style)];
  if (conversion === 'intern') words.push(word('intern', rule.folds && 'fold'));
  return words.join(' ');
}

/** @param {Rule} rule */
export function closerWord({opener, closer}) {
  const pieces =
      closer.map((piece) => typeof piece === 'string' ? piece : quotedText(bytesOf(piece)));
  if (opener.length > 0) return `nested(${quotedText(bytesOf(opener))}, ${pieces[0]})`;
  return pieces.length > 0 ? `until(${pieces.join(' ')})` : '';
}

/** @param {Rule} rule */
export function afterWords({after}) {
  return (after?.written ?? [])
      .map(({names, negated}) => `${negated ? 'not_after' : 'after'}(${names.join(', ')})`)
      .join(' ');
}

/** @param {Model} model @param {Rule} rule */
export function changeWords({conditions}, {changes}) {
  return changes.map(({verb, target}) => verb === 'pop' ? verb : `${verb}(${conditions[target]})`)
      .join(' ');
}

/**
 * All that follows the outcome.
 * @param {Model} model @param {Rule} rule
 */
export function modifierWords(model, rule) {
  return [
    closerWord(rule), valueWords(model, rule), afterWords(rule),
    rule.channel && `channel(${rule.channel})`, changeWords(model, rule)
  ].filter((words) => words !== '')
      .join(' ');
}
