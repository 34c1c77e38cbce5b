const MOST_ZOOM = 2000;
const MAP_MARGIN = 28;

/** Which part of a map is in view, as moved by wheel, drag, pinch and keys. */
class Viewport {
  /** 1 shows everything. */
  zoom = 1;
  width = 1;
  height = 1;
  /** Whether the last press moved the map, and so was no click. */
  dragged = false;
  /** @type {Map<number, Point>} */
  #pointers = new Map();
  #travelled = 0;
  #frame = 0;

  /** @param {SVGSVGElement} element @param {Box} whole @param {() => void} redraw */
  constructor(element, whole, redraw) {
    this.element = element;
    this.whole = whole;
    this.redraw = redraw;
    this.centre = Viewport.#middle(whole);
    new ResizeObserver(([{ contentRect }]) => {
      [this.width, this.height] = [contentRect.width, contentRect.height];
      redraw();
    }).observe(element);
    element.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    element.addEventListener("dblclick", (event) => this.zoomBy(2, this.pointOf(event)));
    element.addEventListener("keydown", (event) => this.#key(event));
    element.addEventListener("pointerdown", (event) => this.#press(event));
    element.addEventListener("pointermove", (event) => this.#drag(event));
    element.addEventListener("lostpointercapture", (event) => this.#pointers.delete(event.pointerId));
  }

  /** Pixels for each unit of the map. */
  get scale() {
    return this.#scaleToFit(this.whole, MAP_SIZE) * this.zoom;
  }

  get isPressed() {
    return this.#pointers.size > 0;
  }

  /** @param {Point} point @returns {Point} */
  toScreen({ x, y }) {
    const { scale } = this;
    return { x: (x - this.centre.x) * scale + this.width / 2, y: (y - this.centre.y) * scale + this.height / 2 };
  }

  /** @param {Point} point @returns {Point} */
  toMap({ x, y }) {
    return { x: (x - this.width / 2) / this.scale + this.centre.x, y: (y - this.height / 2) / this.scale + this.centre.y };
  }

  /** @param {MouseEvent} event @returns {Point} */
  pointOf(event) {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  /** @param {Point} point on the screen */
  shows({ x, y }) {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  /** @param {Box} box */
  fit(box = this.whole) {
    this.moveTo(Viewport.#middle(box), this.#scaleToFit(box, MAP_SIZE / 4) / this.#scaleToFit(this.whole, MAP_SIZE));
  }

  /** @param {number} factor @param {Point} pivot the point of the screen that stays where it is */
  zoomBy(factor, pivot = { x: this.width / 2, y: this.height / 2 }) {
    const zoom = Math.max(1, Math.min(MOST_ZOOM, this.zoom * factor));
    const { x, y } = this.toMap(pivot);
    const share = this.zoom / zoom;
    const centre = { x: x + (this.centre.x - x) * share, y: y + (this.centre.y - y) * share };
    this.moveTo(zoom === 1 ? Viewport.#middle(this.whole) : centre, zoom);
  }

  /** @param {Point} centre @param {number} zoom */
  moveTo({ x, y }, zoom = this.zoom) {
    const { left, top, right, bottom } = this.whole;
    this.centre = { x: Math.max(left, Math.min(right, x)), y: Math.max(top, Math.min(bottom, y)) };
    this.zoom = Math.max(1, Math.min(MOST_ZOOM, zoom));
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(this.redraw);
  }

  /** @param {number} right @param {number} down in pixels */
  #pan(right, down) {
    this.moveTo({ x: this.centre.x + right / this.scale, y: this.centre.y + down / this.scale });
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    // With nothing left to zoom out of, the wheel scrolls the page.
    if (this.zoom > 1 || event.deltaY < 0) {
      event.preventDefault();
      this.zoomBy(Math.exp(-event.deltaY * (event.deltaMode ? 0.06 : event.ctrlKey ? 0.01 : 0.002)), this.pointOf(event));
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const action = {
      ArrowLeft: () => this.#pan(-60, 0),
      ArrowRight: () => this.#pan(60, 0),
      ArrowUp: () => this.#pan(0, -60),
      ArrowDown: () => this.#pan(0, 60),
      "+": () => this.zoomBy(1.5),
      "=": () => this.zoomBy(1.5),
      "-": () => this.zoomBy(1 / 1.5),
      0: () => this.fit(),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button === 0) {
      this.element.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, this.pointOf(event));
      [this.#travelled, this.dragged] = [0, false];
    }
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    const from = this.#pointers.get(event.pointerId);
    if (!from) {
      return;
    }
    const to = this.pointOf(event);
    const other = [...this.#pointers.values()].find((point) => point !== from);
    this.#pointers.set(event.pointerId, to);
    this.#travelled += gapBetween(from, to);
    this.dragged = this.#travelled > 5;
    if (other) {
      this.zoomBy(gapBetween(to, other) / Math.max(1, gapBetween(from, other)), other);
    } else if (this.dragged) {
      this.#pan(from.x - to.x, from.y - to.y);
    }
  }

  /** @param {Box} box @param {number} fallback the size taken for a box that is a single point */
  #scaleToFit({ left, top, right, bottom }, fallback) {
    const [across, down] = right > left || bottom > top ? [right - left, bottom - top] : [fallback, fallback];
    return Math.min(Math.max(1, this.width - 2 * MAP_MARGIN) / across, Math.max(1, this.height - 2 * MAP_MARGIN) / down);
  }

  /** @param {Box} box @returns {Point} */
  static #middle({ left, top, right, bottom }) {
    return { x: (left + right) / 2, y: (top + bottom) / 2 };
  }
}

/** @param {Point} a @param {Point} b */
function gapBetween(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
