// The chosen token: what it is, where the scanner stood, and why it came out so.
import {reasonsFor} from '../explain/reasons.js';
import {placeText, quotedText, shortPlace, tokenBytes, tokenDetails, tokenName} from '../explain/text.js';

import {byId, fact, html} from './elements.js';
import {ruleNodes, sentenceNodes, tokenLook} from './looks.js';

/**
 * From the bottom to the current condition.
 * @param {Model} model @param {Stack} top
 */
function stackNodes({conditions}, top) {
  const kMostShown = 6;
  /** @type {(Node|string)[]} */
  const nodes = [html('b', {}, conditions[top.condition])];
  for (let stack = top.below; stack; stack = stack.below) {
    if (nodes.length === kMostShown && stack.below) return [`${stack.depth} more › `, ...nodes];
    nodes.unshift(`${conditions[stack.condition]} › `);
  }
  return nodes;
}

/** @param {Model} model @param {Token} token */
function tokenFacts(model, {winner, piece, stack}) {
  const facts = [];
  const rule = winner ?? piece?.winner;
  if (rule) {
    const name =
        html('a', {'data-rule': rule.id, 'title': rule.place}, `rule ${rule.number || ''}`.trim());
    facts.push(fact(name, html('span', {id: 'token-rule'}, ...ruleNodes(model, rule))));
  }
  if (model.conditions.length > 1) {
    const name = stack.below ? 'stack' : 'condition';
    facts.push(fact(name, html('code', {id: 'stack'}, ...stackNodes(model, stack))));
  }
  return facts;
}

/** @param {import('../explain/contest.js').Contest|null} contest Null if there is no token. */
export function showVerdict(contest) {
  byId('verdict').classList.toggle('empty', !contest);
  if (!contest) return;
  const {model, scan, token} = contest;
  byId('token-place').textContent = `at ${placeText(token.place)}`;
  byId('token-summary')
      .replaceChildren(
          html('span', tokenLook(model, scan, token), tokenName(model, token)),
          ` ${quotedText(tokenBytes(scan, token), 80)}${tokenDetails(token)}`);
  // A classic scanner has nothing to say of unmatched text.
  byId('message').textContent = model.native || token.winner ? token.message : '';
  byId('token-facts').replaceChildren(...tokenFacts(model, token));
  const reasons =
      reasonsFor(contest).map((reason) => html('li', {}, ...sentenceNodes(model, reason)));
  byId('reasons').replaceChildren(...reasons);
  const {steering} = scan;
  const isInDoubt = steering && token.index > steering.index;
  byId('caveat').textContent = isInDoubt ?
      `The real scanner may differ, after the code at ${shortPlace(steering.code)}.` :
      '';
}
