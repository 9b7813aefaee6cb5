// The drawn automaton: all of it as Graphviz laid it out, or the states around the current one.
import {ruleLabel, setText, shortened} from '../explain/text.js';

import {byId, reveal, svg} from './elements.js';

const kMostNeighbours = 11;
const kRowHeight = 34;
const kLetterWidth = 7.4;
const kCanvas = {
  width: 606,
  left: 68,
  middle: 296,
  right: 538,
  margin: 80
};

export class Graph {
  /** @param {Model} model @param {import('../scan/automaton.js').Automaton} automaton */
  constructor(model, automaton) {
    this.model = model;
    this.automaton = automaton;
    this.pane = byId('graph');
    this.whole = model.picture ? parsedPicture(model.picture) : null;
  }

  /** @param {Focus} focus @param {boolean} wantsWhole */
  show(focus, wantsWhole) {
    const hasState = this.whole && this.whole.querySelector(`#s${focus.state}`);
    const picture = this.whole && hasState && wantsWhole ? this.whole : this.neighbourhood(focus);
    if (picture.parentNode !== this.pane) this.pane.replaceChildren(picture);
    byId('graph-title').textContent = picture === this.whole ? '' : `around state ${focus.state}`;

    for (const marked of picture.querySelectorAll('.passed, .current')) {
      marked.classList.remove('passed', 'current');
    }
    const {path, step} = focus;
    const passed = new Set(path.flatMap((state, i) => [`s${state}`, `s${path[i - 1]}-s${state}`]));
    const current = [`s${focus.state}`, `s${path[step - 1]}-s${focus.state}`];
    for (const part of picture.querySelectorAll('.node, .edge')) {
      if (passed.has(part.id)) part.classList.add('passed');
      if (current.includes(part.id)) part.classList.add('current');
    }
    reveal(this.pane, picture.querySelector('.node.current'));
  }

  /** @param {Focus} focus */
  neighbourhood({state, path, step}) {
    const others = (/** @type {number[]} */ states) => states.filter((each) => each !== state);
    const sources = others(this.automaton.sources(state));
    const targets = others(this.automaton.targets(state));
    const rows = Math.min(Math.max(sources.length, targets.length, 4), kMostNeighbours + 1);
    const height = rows * kRowHeight + 8;
    const centre = {x: kCanvas.middle, y: height / 2};
    // A side without states takes no room.
    const left = sources.length > 0 ? 0 : kCanvas.middle - kCanvas.margin;
    const width = (targets.length > 0 ? kCanvas.width : kCanvas.middle + kCanvas.margin) - left;
    const picture = svg('svg', {
      viewBox: `${left} 0 ${width} ${height}`,
      class: 'near',
      style: fittingSize(width, height, 1)
    });

    const sides = [
      {states: sources, x: kCanvas.left, onPath: others(path.slice(0, step)).pop()},
      {states: targets, x: kCanvas.right, onPath: others(path.slice(step)).shift()},
    ];
    for (const {states, x, onPath} of sides) {
      const shown = states.slice(0, kMostNeighbours);
      if (onPath !== undefined && !shown.includes(onPath)) shown[shown.length - 1] = onPath;
      const hidden = states.length - shown.length;
      const rowY = (/** @type {number} */ row) =>
          centre.y + (row - (shown.length - (hidden ? 0 : 1)) / 2) * kRowHeight;
      shown.forEach((other, row) => {
        const place = {x, y: rowY(row)};
        picture.append(
            x === kCanvas.left ? this.edge(other, state, place, centre) :
                                 this.edge(state, other, centre, place),
            this.node(other, place));
      });
      if (hidden)
        picture.append(svg('text', {x, y: rowY(shown.length), class: 'more'}, `${hidden} more`));
    }
    // The edges into the centre share an arrowhead, and the last one drawn gives it its colour.
    const arrival = picture.querySelector(`#s${sides[0].onPath}-s${state}`);
    if (arrival) picture.append(arrival);
    if (this.automaton.targets(state).includes(state)) picture.append(this.loop(state, centre));
    picture.append(this.node(state, centre));
    return picture;
  }

  /** @param {number} state */
  caption(state) {
    const {model} = this;
    const rule = this.automaton.accept(state);
    return shortened(
        rule ? `${state}: ${ruleLabel(model, model.rules[rule - 1])}` : `${state}`, 14);
  }

  /** @param {number} state */
  halfWidth(state) {
    return 9 + kLetterWidth / 2 * this.caption(state).length;
  }

  /** @param {number} state @param {{x: number, y: number}} place */
  node(state, {x, y}) {
    const box = (/** @type {number} */ margin) => {
      const [across, up] = [this.halfWidth(state) + margin, 11 + margin];
      return svg(
          'rect', {x: x - across, y: y - up, width: 2 * across, height: 2 * up, rx: 9 + margin});
    };
    const boxes = this.automaton.accept(state) ? [box(3), box(0)] : [box(0)];
    return svg(
        'g', {'id': `s${state}`, 'class': 'node', 'data-state': state}, ...boxes,
        svg('text', {x, y: y + 4}, this.caption(state)));
  }

  /**
   * @param {number} from @param {number} to
   * @param {number} x @param {number} y @param {number} width
   */
  edgeLabel(from, to, x, y, width) {
    const leads = (/** @type {number} */ byte) => this.automaton.step(from, byte) === to;
    const end = this.automaton.stepAtEnd(from) === to ? ' {end}' : '';
    const bytes = (setText(leads).replace(/^\[\]$/, '') + end).trim();
    const room = Math.max(3, Math.floor(width / kLetterWidth));
    return svg('text', {x, y}, shortened(bytes, room), svg('title', {}, bytes));
  }

  /**
   * An edge runs level beside the neighbour, where its label stands, and bends near the centre.
   * @param {number} from @param {number} to
   * @param {{x: number, y: number}} start @param {{x: number, y: number}} end
   */
  edge(from, to, start, end) {
    const [left, right] = [start.x + this.halfWidth(from) + 3, end.x - this.halfWidth(to) - 4];
    const entersCentre = end.x === kCanvas.middle;
    const bend = entersCentre ? right - 56 : left;
    const curve = `H${bend} C${bend + 28},${start.y} ${bend + 22},${end.y} ${bend + 50},${end.y}`;
    const [first, last] = entersCentre ? [left + 2, bend + 10] : [bend + 44, right - 2];
    const labelY = (entersCentre ? start.y : end.y) - 5;
    return svg(
        'g', {id: `s${from}-s${to}`, class: 'edge'},
        svg('path', {d: `M${left},${start.y} ${curve} H${right}`}),
        svg('polygon',
            {points: `${right},${end.y} ${right - 6},${end.y - 3} ${right - 6},${end.y + 3}`}),
        this.edgeLabel(from, to, (first + last) / 2, labelY, last - first));
  }

  /** @param {number} state @param {{x: number, y: number}} place */
  loop(state, {x, y}) {
    return svg(
        'g', {id: `s${state}-s${state}`, class: 'edge'},
        svg('path', {d: `M${x - 7},${y - 14} c-14,-32 28,-32 15,-4`}),
        svg('polygon', {points: `${x + 6},${y - 14} ${x + 6},${y - 21} ${x + 12},${y - 18}`}),
        this.edgeLabel(state, state, x, y - 44, 120));
  }
}

/**
 * Graphviz's SVG, made ready to be clicked.
 * @param {string} text
 */
function parsedPicture(text) {
  const picture = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  for (const title of picture.querySelectorAll('title')) title.remove();
  for (const node of picture.querySelectorAll('.node[id^="s"]')) {
    node.setAttribute('data-state', node.id.slice(1));
  }
  const [width, height] =
      ['width', 'height'].map((name) => parseFloat(picture.getAttribute(name) || ''));
  picture.setAttribute('style', fittingSize(width, height, 1.5));
  return picture;
}

/**
 * The style of a picture that shrinks a little, or grows, if it then fits its pane.
 * @param {number} width @param {number} height @param {number} mostScale
 */
function fittingSize(width, height, mostScale) {
  const fitted = (/** @type {number} */ size) =>
      `clamp(${0.7 * size}px, 100%, ${mostScale * size}px)`;
  return `width: ${fitted(width)}; height: ${fitted(height)}`;
}
