/** The stops left out, each with its reason. @param {PlanMap} map where a click shows the stop */
function unassignedTable({ plan, choice, drawing }) {
  /** @param {number} stop */
  const reveal = (stop) => {
    choice.setStop(plan, stop, true);
    drawing.scrollIntoView();
  };
  return shortened(plan.view.unassigned, 25, (shown) => table(["Stop", "Why"], shown.map(({ stop, reason, detail }) => [
    [button(plan.stopName(stop), () => reveal(stop), { class: "link" }), html("p", {}, noteList(plan.notes(stop)))],
    [detail, " ", html("code", {}, reason)],
  ])));
}
