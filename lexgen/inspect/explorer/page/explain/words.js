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
  const style = decoding === 'escapes' && escapes ? escapes.names[rule.escapes] : decoding;
  const words = decoding === '' ? [] : [word('string', decoding !== 'c' && style)];
  if (conversion === 'int') {
    words.push(word(rule.is_unsigned ? 'uint' : 'int', base !== 10 && String(base || 'auto')));
  }
  if (conversion === 'float') words.push(word('float', rule.allows_infinity && 'inf'));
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
export function changeWords({conditions}, {changes, defer, resumes}) {
  const all = defer ? [...changes, {verb: 'defer', ...defer}] : changes;
  const words = all.map(
      ({verb, target, kept}) =>
          verb === 'pop' ? verb : `${verb}(${conditions[target]}${kept && `, ${kept}`})`);
  return (resumes ? [...words, 'resume'] : words).join(' ');
}

/**
 * The list after an `else`.
 * @param {Model} model @param {Rule} rule @param {Words} words
 * @returns {string}
 */
export function elseWords(model, rule, words) {
  const list = {...rule, ...words, otherwise: []};
  return `else ${outcomeWord(model, list)} ${modifierWords(model, list)}`.trimEnd();
}

/**
 * All that follows the outcome.
 * @param {Model} model @param {Rule} rule
 */
export function modifierWords(model, rule) {
  return [
    closerWord(rule), valueWords(model, rule), afterWords(rule), rule.same && `same(${rule.same})`,
    rule.channel && `channel(${rule.channel})`, changeWords(model, rule),
    rule.indent ? `indent(${rule.indent.open}, ${rule.indent.close})` : '',
    ...rule.otherwise.map((words) => elseWords(model, rule, words))
  ].filter((words) => words !== '')
      .join(' ');
}
