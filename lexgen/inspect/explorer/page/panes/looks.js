// How rules, tokens and sentences look, in whichever pane they stand.
import {oneLine, ruleName} from '../explain/text.js';
import {conditionPrefix, modifierWords, outcomeWord} from '../explain/words.js';

import {html} from './elements.js';

/** @type {Map<string|object, number>} By kind, or by the rule if it has none. */
const hues = new Map();

/**
 * The attributes of a box in a rule's colour. Rules of one kind share it.
 * @param {Model} model @param {{kind: string}} rule
 */
export function ruleLook({native}, rule) {
  const key = rule.kind || rule;
  // Steps of the golden angle keep neighbours apart, and the range keeps clear of the errors' red.
  const hue = hues.get(key) ?? 30 + Math.round((hues.size + 2) * 114.6) % 300;
  hues.set(key, hue);
  const look = rule.kind === 'Error' ? ' error' : native && !rule.kind ? ' skipped' : '';
  return {class: `token${look}`, style: `--hue: ${hue}`};
}

/** @param {Model} model @param {Scan} scan @param {Token} token */
export function tokenLook(model, {steering}, {index, failure, skipped, winner, kind}) {
  if (failure)
    return {class: `token error${steering && index > steering.index ? ' doubtful' : ''}`};
  if (skipped) return {class: 'token skipped'};
  return ruleLook(model, winner && !model.native ? winner : {kind});
}

/**
 * A rule as a spec has it, with its code on one line.
 * @param {Model} model @param {Rule} rule
 */
export function ruleNodes(model, rule) {
  const prefix = html('span', {class: 'conditions'}, conditionPrefix(model, rule));
  const nodes = [html('code', {class: 'pattern'}, prefix, oneLine(rule.pattern))];
  if (model.native) {
    const words = [
      '-> ', html('b', {}, outcomeWord(model, rule)), ` ${modifierWords(model, rule)}`.trimEnd()
    ];
    nodes.push(html('code', {class: 'words'}, ...words));
  }
  if (rule.code) {
    const look = rule.code.steers ? 'action steers' : 'action';
    nodes.push(html('code', {class: look, title: rule.code.text}, oneLine(rule.code.text)));
  }
  return nodes.flatMap((node) => [node, ' ']);
}

/**
 * @param {Model} model @param {Sentence} sentence
 * @returns {(Node|string)[]}
 */
export function sentenceNodes(model, sentence) {
  return sentence.map((phrase, i) => {
    if (typeof phrase === 'string') return phrase;
    if ('code' in phrase) return html('code', {}, phrase.code);
    if ('token' in phrase) return html('a', {'data-token': phrase.token.index}, phrase.text);
    const name = ruleName(model, phrase.rule);
    const text = i === 0 ? name[0].toUpperCase() + name.slice(1) : name;
    return html('a', {'data-rule': phrase.rule.id}, text);
  });
}
