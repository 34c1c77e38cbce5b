const FIRST_JOBS = 8;

/** @param {Job} job */
function hasEnded({ state }) {
  return state !== "queued" && state !== "running";
}

/** @param {Job} job */
function stateBadge({ state }) {
  return badge(state, /** @type {const} */ ({ queued: "", running: "busy", done: "good", cancelled: "warn", failed: "bad" })[state]);
}

/** @param {Job} job */
function cancelJob({ id }) {
  return request(`jobs/${encodeURIComponent(id)}`, { method: "DELETE" });
}

/** The jobs still to finish in the order they will run, then the rest, newest first. */
class Queue {
  #drawn = "";
  #showsAll = false;

  /** @param {HTMLElement} holder @param {HTMLElement} outcome for errors */
  constructor(holder, outcome) {
    this.holder = holder;
    this.outcome = outcome;
  }

  /** @param {Job[]} jobs @param {Job | undefined} shown */
  draw(jobs, shown) {
    // Buttons are replaced only when a row changes, so that a click seldom falls between two drawings.
    const content = JSON.stringify([shown?.id, this.#showsAll, jobs.map(({ id, state }) => [id, state])]);
    if (content === this.#drawn) {
      return;
    }
    this.#drawn = content;
    const ordered = [...jobs.filter((job) => !hasEnded(job)), ...jobs.filter(hasEnded).reverse()];
    const listed = this.#showsAll ? ordered : ordered.slice(0, FIRST_JOBS);
    const showAll = () => {
      this.#showsAll = true;
      this.draw(jobs, shown);
    };
    refill(this.holder,
      jobs.length === 0
        ? html("p", { class: "hint" }, "No jobs yet.")
        : table(["Job", "Stops", "Sent", "State", ""], listed.map((job) => this.#row(job, job === shown))),
      listed.length < jobs.length && button(`Show all ${number(jobs.length)}`, showAll, { class: "more" }));
  }

  /** @param {Job} job @param {boolean} isShown */
  #row(job, isShown) {
    const name = job.name || job.id;
    const cancel = () => attempt(this.outcome, () => cancelJob(job));
    return [
      html("a", { href: `#${encodeURIComponent(job.id)}`, "aria-current": isShown, "data-key": `show ${job.id}` }, name),
      number(job.stops),
      html("time", { title: new Date(job.submitted).toString() }, new Date(job.submitted).toTimeString().slice(0, 5)),
      stateBadge(job),
      !hasEnded(job) && button("Cancel", cancel, { class: "link", "aria-label": `Cancel ${name}`, "data-key": `cancel ${job.id}` }),
    ];
  }
}
