// Charts are drawn on a square of 100 by 100 and stretched to fit. Their text is HTML, so it stays sharp at any width.

/** The least of 1, 2 and 5 times a power of ten that is at least this large. @param {number} least */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => power * factor >= least) ?? 10);
}

/** A range of values along one side of a chart. */
class Axis {
  /** @param {number} low @param {number} high @param {(value: number) => string} write @param {(least: number) => number} step */
  constructor(low, high, write, step = roundStep, mostTicks = 6) {
    this.low = low;
    this.span = high - low || 1;
    const size = step(this.span / mostTicks);
    const first = Math.ceil(low / size);
    const count = Math.max(0, Math.floor((low + this.span) / size) - first + 1);
    this.ticks = Array.from({ length: count }, (_, index) => (first + index) * size).map((value) => ({ at: this.at(value), label: write(value) }));
  }

  /** From 0 to 100. @param {number} value */
  at(value) {
    return Math.max(0, Math.min(100, ((value - this.low) / this.span) * 100));
  }

  /** @param {"across" | "up"} direction */
  labels(direction) {
    return html("div", { class: `axis ${direction}`, "aria-hidden": true },
      this.ticks.map(({ at, label }) => html("span", { "--at": `${at}%` }, label)));
  }

  /** @param {"across" | "up"} direction */
  grid(direction) {
    return svg("path", { class: "grid", d: this.ticks.map(({ at }) => (direction === "up" ? `M0 ${100 - at}h100` : `M${at} 0v100`)).join("") });
  }
}

/** @param {string} label for screen readers @param {Content[]} content */
function plot(label, ...content) {
  return svg("svg", { class: "plot", viewBox: "0 0 100 100", preserveAspectRatio: "none", role: "img", "aria-label": label }, content);
}

/** A line that keeps each value until the next, and the last one up to `end`. @param {Point[]} points */
function stairsPath(points, end = 100) {
  return points.map(({ x, y }, index) => (index ? `H${x.toFixed(2)}V${y.toFixed(2)}` : `M${x.toFixed(2)} ${y.toFixed(2)}`)).join("") + `H${end}`;
}

/** @typedef {{ name: string, colour: string, ended?: boolean, broad?: boolean, points: (Standing & { mark?: string | false })[] }} Curve */

/**
 * The cost of plans against the time of the search. A point with a mark gets a dot, and its tooltip tells why.
 * @param {Curve[]} curves @param {number} seconds @param {Units} units
 */
function costChart(curves, seconds, units) {
  const all = curves.flatMap((curve) => curve.points.map((point) => ({ curve, point })));
  const [low, high] = extent(all.map(({ point }) => point.cost));
  const margin = (high - low) * 0.06 || Math.abs(high) * 0.01 || 1;
  const across = new Axis(0, extent([seconds, ...all.map(({ point }) => point.seconds)])[1], (value) => `${number(value, 3)} s`);
  const step = units.real && units.problem.objective === "duration" ? clockStep : roundStep;
  const up = new Axis(Math.max(0, low - margin), high + margin, (value) => units.cost(value), step);
  /** @param {Standing} point */
  const place = (point) => ({ x: across.at(point.seconds), y: 100 - up.at(point.cost) });
  const drawing = plot("The cost of the best plan over time", up.grid("up"), curves.map(({ colour, points, ended, broad }) =>
    svg("g", { class: broad && "broad", "--colour": colour },
      points.length > 0 && svg("path", { class: "curve", d: stairsPath(points.map(place), ended ? place(points[points.length - 1]).x : 100) }),
      svg("path", { class: "marked", d: dotsPath(points.filter(({ mark }) => mark).map(place)) }))));
  withTooltip(drawing, (x, y) => {
    const found = nearest(all, ({ point }) => Math.hypot(3 * (place(point).x - 100 * x), place(point).y - 100 * y));
    return found && [html("strong", {}, found.curve.name), html("p", {}, standingText(found.point, units)),
      html("p", {}, phrase(`after ${number(found.point.seconds)} s`, found.point.mark))];
  });
  return html("div", { class: "chart" }, up.labels("up"), drawing, across.labels("across"));
}

/** @param {Omit<Standing, "seconds">} standing @param {Units} units */
function standingText({ cost, vehicles, unassigned }, units) {
  return phrase(units.cost(cost), counted(vehicles, "vehicle"), unassigned > 0 && `${number(unassigned)} unassigned`);
}

/** Like `roundStep`, for seconds that are read as minutes, hours and days. @param {number} least */
function clockStep(least) {
  const minutes = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].find((size) => size * 60 >= least);
  return minutes ? minutes * 60 : DAY * Math.max(1, roundStep(least / DAY));
}
