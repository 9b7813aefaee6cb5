// The story of a token in sentences: its pieces, the contest for its match, and its rule's words.
import {ruleSeries} from './contest.js';
import {counted, placeText, quotedText, readableText, shortPlace} from './text.js';
import {changeWords, closerWord, elseWords, valueWords} from './words.js';

/** @typedef {import('./contest.js').Contest} Contest */

/**
 * @param {Contest} contest
 * @returns {Sentence[]}
 */
function aboutPieces({scan, token}) {
  const rules = [];
  for (let {piece} = token; piece?.winner; {piece} = piece) rules.push(piece.winner);
  if (rules.length === 0) return [];
  const text = quotedText(scan.bytes.slice(token.offset, token.match.offset));
  const next = token.failure === 'unfinished' ?
      'Then the input ends, and no rule completes it.' :
      `The last match is at ${placeText(token.match_place)}.`;
  return [[
    'The token begins with ', {code: text}, `, in ${counted(rules.length, 'piece')} of `,
    ...ruleSeries([...new Set(rules.reverse())]), `. ${next}`
  ]];
}

/**
 * What makes the token longer or shorter than its match.
 * @param {Contest} contest @param {Rule} rule
 * @returns {Sentence[]}
 */
function aboutExtent({ahead, token: {match, closer, failure}}, rule) {
  if (match.length < match.accepted) {
    const context = quotedText(ahead.slice(match.length, match.accepted));
    return [['Its trailing context ', {code: context}, ' goes back to the input.']];
  }
  if (rule.closer.length === 0) return [];
  const goal = [
    {code: closerWord(rule)}, ' goes on to the ', rule.opener.length ? 'matching ' : 'first ',
    {code: quotedText(closer)}
  ];
  return [[...goal, failure === 'unclosed' ? ', but the input ends before there is one.' : '.']];
}

/**
 * @param {Contest} contest
 * @returns {Sentence[]}
 */
function aboutFailure({model, token: {failure, winner, words, refusal, piece}}) {
  const taken = `${piece ? 'the pieces and ' : ''}one ${model.unicode ? 'character' : 'byte'}`;
  if (failure === 'unmatched') {
    if (model.native) return [[`The error takes ${taken}, and scanning goes on.`]];
    if (model.echoes) return [[`The default rule copies ${taken} to the output.`]];
    return [['Under ', {code: '%option nodefault'}, ' the real scanner stops here.']];
  }
  if (failure === 'stalled') {
    const cause = model.native || !winner?.code ? '' : ', as its code does not run here';
    return [[`This empty match would repeat for ever${cause}, so the error takes ${taken}.`]];
  }
  if (failure === 'word') return [['The rule itself makes its match an error.']];
  if (failure === 'pop') return [[{code: 'pop'}, ' has no condition to go back to.']];
  if (failure === 'other') return [[{code: `same(${words?.same})`}, ' finds another text.']];
  if (failure !== 'refused' || !refusal || !words) return [];
  const {text, rule} = refusal;
  const source = rule ? [', which matches ', {code: rule.pattern}, ` at ${shortPlace(rule)}`] : [];
  return [
    [{code: valueWords(model, words)}, ' refuses ', {code: readableText(text)}, ...source, '.']
  ];
}

/**
 * @param {Contest} contest @param {Rule} rule
 * @returns {Sentence[]}
 */
function aboutEffects({model, token, path}, rule) {
  const {stack_after: after, failure, match} = token;
  /** @type {Sentence[]} */
  const sentences = [];
  if (token.winner && token.list !== 0) {
    const list = {code: elseWords(model, rule, token.winner.otherwise[token.list - 1])};
    sentences.push(['The words before ', list, ' would fail, so these apply.']);
  }
  if (rule.rescans && !failure) sentences.push([{code: 'rescan'}, ' gives the match back.']);
  const host = match.has_end ? 0 : model.tables.rows[path[match.accepted]]?.accept;
  if (match.rule !== 0 && host && host !== match.rule) {
    const other = {rule: model.rules[host - 1]};
    sentences.push(['The automaton gives ', other, ', and the screener finds the reserved word.']);
  }
  if (after !== token.stack && failure !== 'pop') {
    const name = model.conditions[after.condition];
    sentences.push([{code: changeWords(model, rule)}, ' makes the condition ', {code: name}, '.']);
  }
  if (rule.channel && !failure) {
    sentences.push(['It goes to the channel ', {code: rule.channel}, ', not to the parser.']);
  }
  if (rule.kind === 'End')
    sentences.push([{code: 'End'}, ' tells the parser that the input ends.']);
  if (rule.code && (model.native || rule.code.steers)) {
    const doubt = rule.code.steers ? ', and it may change the tokens' : '';
    sentences.push([`The rule’s code does not run here${doubt}.`]);
  }
  return sentences;
}

/**
 * @param {Contest} contest
 * @returns {Sentence[]}
 */
export function reasonsFor(contest) {
  const {model, token: {winner, words, width, failure, is_mark: isMark}} = contest;
  if (width !== null) return [[{code: 'indent'}, ` gives it, for a line of width ${width}.`]];
  if (isMark) {
    const option = {code: `%option ${model.detects_encoding ? 'encoding=auto' : 'unicode'}`};
    return [['Under ', option, ' a byte-order mark at the start is passed over. No rule sees it.']];
  }
  if (failure === 'unreadable') return [['The file cannot be converted to UTF-8 past this text.']];
  return [
    ...aboutPieces(contest), ...contest.reasons(), ...(winner ? aboutExtent(contest, winner) : []),
    ...aboutFailure(contest), ...(winner ? aboutEffects(contest, words ?? winner) : [])
  ];
}
