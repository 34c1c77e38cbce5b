// Every element is made here. Strings only ever become text nodes or attribute values, never markup.

/** @template {keyof HTMLElementTagNameMap} T @param {T} tag @param {Attributes} attributes @param {Content[]} content */
function html(tag, attributes = {}, ...content) {
  return fill(assign(document.createElement(tag), attributes), content);
}

/** @template {keyof SVGElementTagNameMap} T @param {T} tag @param {Attributes} attributes @param {Content[]} content */
function svg(tag, attributes = {}, ...content) {
  return fill(assign(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), content);
}

/**
 * Sets attributes. A function listens for the event of its name, and a name that begins with "--" is a CSS variable.
 * @template {HTMLElement | SVGElement} T @param {T} element @param {Attributes} attributes
 */
function assign(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name, value);
    } else if (value === null || value === undefined || value === false) {
      element.removeAttribute(name);
    } else if (name.startsWith("--")) {
      element.style.setProperty(name, String(value));
    } else {
      element.setAttribute(name, String(value));
    }
  }
  return element;
}

/** Replaces an element's content. @template {Element} T @param {T} element @param {Content[]} content */
function fill(element, ...content) {
  /** @param {Content} item */
  const add = (item) => (Array.isArray(item) ? item.forEach(add) : item && element.append(item));
  element.replaceChildren();
  add(content);
  return element;
}

/** Like `fill`, but the keyboard's focus moves on to the new element with the same data-key. @param {Element} element @param {Content[]} content */
function refill(element, ...content) {
  const key = element.contains(document.activeElement) && document.activeElement?.getAttribute("data-key");
  fill(element, content);
  const successor = key && element.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (successor instanceof HTMLElement) {
    successor.focus({ preventScroll: true });
  }
}

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {Content} label @param {() => void} click @param {Attributes} attributes */
function button(label, click, attributes = {}) {
  return html("button", { type: "button", click, ...attributes }, label);
}

/** @param {Content[]} headings @param {Content[][]} rows */
function table(headings, rows) {
  return html("table", {},
    html("thead", {}, html("tr", {}, headings.map((heading) => html("th", { scope: "col" }, heading)))),
    html("tbody", {}, rows.map((cells) => html("tr", {}, cells.map((cell) => html("td", {}, cell))))));
}

/**
 * Draws the first items of a list, and the rest on request.
 * @template T @param {T[]} items @param {number} first @param {(items: T[]) => Content} draw
 */
function shortened(items, first, draw) {
  const holder = html("div", { tabindex: -1 });
  const showAll = () => fill(holder, draw(items)).focus({ preventScroll: true });
  const more = items.length > first && button(`Show all ${number(items.length)}`, showAll, { class: "more" });
  return fill(holder, draw(items.slice(0, first)), more);
}

/** The least and the greatest. Math.min(...values) would overflow the stack on a large plan. @param {number[]} values */
function extent(values) {
  return values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

/** @param {number[]} values */
function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}
