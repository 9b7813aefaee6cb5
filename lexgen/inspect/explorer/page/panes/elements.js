// Building the page. Text only ever enters it as text nodes, so no pattern can become markup.

/** @typedef {Record<string, string|number>} Attributes */

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @template {Element} T
 * @param {T} element @param {Attributes} attributes @param {(Node|string)[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @param {string} tag @param {Attributes} attributes @param {...(Node|string)} children */
export function html(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Attributes} attributes @param {...(Node|string)} children */
export function svg(tag, attributes, ...children) {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/**
 * A button that picks a state.
 * @param {number} state
 */
export function stateButton(state) {
  return html('button', {'class': 'state', 'data-state': state}, String(state));
}

/**
 * Scrolls a pane, and not the page, so that an element in it can be seen.
 * @param {Element} pane @param {Element|null} element
 */
export function reveal(pane, element) {
  if (!element) return;
  const [outer, inner] = [pane.getBoundingClientRect(), element.getBoundingClientRect()];
  const margin = 28;
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin) {
    pane.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
  if (inner.left < outer.left || inner.right > outer.right - margin) {
    pane.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}

/**
 * An entry of a list of definitions.
 * @param {Node|string} name @param {Node|string} value
 */
export function fact(name, value) {
  return html('div', {}, html('dt', {}, name), html('dd', {}, value));
}
