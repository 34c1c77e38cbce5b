const tooltip = document.body.appendChild(html("div", { class: "card tooltip", role: "tooltip", hidden: true }));
addEventListener("scroll", () => (tooltip.hidden = true), { passive: true });

/** Shows content beside the pointer, or nothing. @param {MouseEvent} event @param {Content} content */
function showTooltip(event, content) {
  tooltip.hidden = !content;
  if (content) {
    const { offsetWidth, offsetHeight } = fill(tooltip, content);
    /** @param {number} at @param {number} size @param {number} room */
    const beside = (at, size, room) => `${Math.max(4, at + size + 20 > room ? at - size - 14 : at + 14)}px`;
    assign(tooltip, { "--x": beside(event.clientX, offsetWidth, innerWidth), "--y": beside(event.clientY, offsetHeight, innerHeight) });
  }
}

/**
 * Gives a drawing a tooltip that depends on where it is pointed at or tapped.
 * @template {HTMLElement | SVGElement} T @param {T} element
 * @param {(across: number, down: number) => Content} describe takes shares of the width and the height
 */
function withTooltip(element, describe) {
  /** @param {Event} event */
  const show = (event) => {
    const pointer = /** @type {MouseEvent} */ (event);
    const box = element.getBoundingClientRect();
    showTooltip(pointer, describe((pointer.clientX - box.left) / box.width, (pointer.clientY - box.top) / box.height));
  };
  return assign(element, { mousemove: show, mouseleave: () => (tooltip.hidden = true) });
}

/** The item for which `gap` is least, if that is within the limit. @template T @param {T[]} items @param {(item: T) => number} gap */
function nearest(items, gap, limit = Infinity) {
  let best;
  for (const item of items) {
    const size = gap(item);
    if (size < limit) {
      [best, limit] = [item, size];
    }
  }
  return best;
}
