// What keeps its size as the map zooms. It is drawn afresh for each view, and only as far as it is in sight.

const MOST_NUMBERED = 200;
const MOST_LABELLED = 40;

/** @param {Point} point on the screen */
function depotMark({ x, y }) {
  return svg("rect", { class: "depot", x: x - 6, y: y - 6, width: 12, height: 12, rx: 2 });
}

/** @param {Point[]} points on the screen */
function crossMarks(points) {
  return svg("path", { class: "unassigned", d: points.map(({ x, y }) => `M${(x - 4).toFixed(1)} ${(y - 4).toFixed(1)}l8 8m0 -8l-8 8`).join("") });
}

/**
 * The order of a route's visits. Where they overlap, the selected one lies on top, or else the earlier.
 * @param {Route} route @param {(Point | null)[]} inSight by stop @param {number | null} chosen
 */
function numberMarks(route, inSight, chosen) {
  const marks = stopsOf(route).flatMap(({ index }, at) =>
    (inSight[index] ? [{ ...inSight[index], label: String(at + 1), depth: index === chosen ? -1 : at }] : []));
  return marks.length <= MOST_NUMBERED && marks.sort((a, b) => b.depth - a.depth).map(({ x, y, label }) =>
    svg("g", { class: "number", "--colour": colourOf(route.vehicle) },
      svg("circle", { cx: x, cy: y, r: label.length > 2 ? 11 : 8.5 }),
      svg("text", { x, y }, label)));
}

/** The stops' ids, once few are in sight, leaving out any that would cover another. @param {Plan} plan @param {(Point | null)[]} inSight */
function idMarks(plan, inSight) {
  const marks = inSight.flatMap((point, stop) => (point ? [{ ...point, label: plan.problem.stops[stop].id.slice(0, 20) }] : []));
  /** @type {typeof marks} */
  const placed = [];
  for (const mark of marks.length <= MOST_LABELLED ? marks : []) {
    if (!placed.some(({ x, y }) => Math.abs(y - mark.y) < 13 && Math.abs(x - mark.x) < 12 + 7 * mark.label.length)) {
      placed.push(mark);
    }
  }
  return placed.map(({ x, y, label }) => svg("text", { class: "label", x: x + 11, y }, label));
}

/** @param {Units} units @param {number} pixelsPerUnit @param {number} y */
function scaleMark(units, pixelsPerUnit, y) {
  const length = roundStep(50 / pixelsPerUnit);
  const width = length * pixelsPerUnit;
  return [svg("path", { class: "scale", d: `M14 ${y - 4}v4h${width}v-4` }), svg("text", { class: "label", x: 20 + width, y: y - 3 }, units.distance(length))];
}

/** Pheromone in a few grades of strength, one element for each. @param {Projection} projection @param {Trail[]} trails */
function drawTrails(projection, trails) {
  const grades = ["", "", "", "", ""];
  for (const { from, to, strength } of trails) {
    const [a, b] = [projection.stops[from], projection.stops[to]];
    const [stop, other] = a ? [a, b] : [b, a];
    const end = other ?? (stop && Math.min(from, to) < 0 && nearest(projection.depots, (depot) => gapBetween(depot, stop)));
    if (stop && end && strength > 0) {
      grades[Math.min(grades.length, Math.ceil(strength * grades.length)) - 1] += linePath([stop, end]);
    }
  }
  return grades.map((d, grade) => d && svg("path", { d, "--strength": (grade + 1) / grades.length }));
}
