/** How the best plan improved. @param {HTMLElement} holder @param {Search} search @param {Units} units */
function drawConvergence(holder, search, units) {
  // The empty plan that a search begins with costs nothing, and would flatten the curve.
  const points = search.convergence.filter(({ vehicles }) => vehicles > 0).map((point, at, all) => {
    const before = all[at - 1] ?? point;
    return { ...point, mark: point.unassigned < before.unassigned ? "more stops served" : point.vehicles < before.vehicles && "a vehicle saved" };
  });
  const facts = phrase(
    `${number(search.solvingSeconds, 1)} s`,
    counted(search.ants, "ant"),
    `${counted(search.islands, "island")} (${search.algorithms.join(", ")})`,
    `seed ${search.seed}`);
  fill(holder,
    html("p", { class: "hint" }, facts),
    points.length > 0 && costChart([{ name: "Best plan", colour: colourOf(0), points }], search.solvingSeconds, units),
    points.some(({ mark }) => mark) && html("p", { class: "hint" }, "A dot marks a plan that serves more stops or saves a vehicle; it may cost more."));
}
