const MOST_MATCHES = 50;

/** Lower case without accents, so that "muller" finds "Müller". @param {string} text */
function plainLetters(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The routes beside the map, with a search for stops. It is also the keyboard's way to everything on the map. */
class RouteList {
  #search = html("input", { type: "search", placeholder: "Find a stop", "aria-label": "Find a stop", input: () => this.#draw() });
  #list = html("ul");

  /** @param {HTMLElement} holder @param {Plan} plan @param {Choice} choice @param {(vehicle: number) => Content} links for the selected route */
  constructor(holder, plan, choice, links = () => null) {
    this.plan = plan;
    this.choice = choice;
    this.links = links;
    this.searchable = plan.problem.stops.map(({ id, description, notes }) =>
      plainLetters(phrase(id, description, ...notes.map(({ value }) => value))));
    choice.follow(() => {
      this.#draw();
      this.#scrollToChoice();
    });
    fill(holder, this.#search, this.#list);
    this.#draw();
  }

  /** @param {Plan} plan */
  show(plan) {
    this.plan = plan;
    this.#draw();
  }

  #draw() {
    const query = plainLetters(this.#search.value.trim());
    const items = query ? this.#matches(query) : this.plan.routes.map((route) => this.#routeItem(route));
    refill(this.#list, items.length > 0 ? items : html("li", { class: "empty" }, query ? "No stop matches." : "No routes."));
  }

  /** Moves the list alone: scrollIntoView would move the page too. */
  #scrollToChoice() {
    const item = [...this.#list.querySelectorAll("[aria-pressed=true]")].pop()?.getBoundingClientRect();
    const list = this.#list.getBoundingClientRect();
    if (item && (item.top < list.top || item.bottom > list.bottom)) {
      this.#list.scrollTop += item.top - list.top - list.height / 3;
    }
  }

  /** @param {string} query */
  #matches(query) {
    const { plan, searchable } = this;
    /** @param {number} stop */
    const isExact = (stop) => Number(plainLetters(plan.problem.stops[stop].id) === query);
    const stops = [...searchable.keys()].filter((stop) => searchable[stop].includes(query)).sort((a, b) => isExact(b) - isExact(a));
    const items = stops.slice(0, MOST_MATCHES).map((stop) => {
      const vehicle = plan.visits.get(stop)?.route.vehicle;
      return this.#stopItem(stop, null, vehicle === undefined ? "unassigned" : plan.vehicleName(vehicle));
    });
    return stops.length > MOST_MATCHES ? [...items, html("li", { class: "empty" }, `and ${number(stops.length - MOST_MATCHES)} more`)] : items;
  }

  /** @param {Route} route */
  #routeItem(route) {
    const { plan, choice } = this;
    const chosen = choice.vehicle === route.vehicle;
    const label = [html("strong", {}, swatch(route.vehicle), plan.vehicleName(route.vehicle)), html("small", {}, plan.outline(route))];
    const attributes = { class: "route-item", "aria-pressed": String(chosen), "data-key": `vehicle ${route.vehicle}` };
    return html("li", {},
      button(label, () => choice.set(chosen ? null : route.vehicle, null, true), attributes),
      chosen && this.links(route.vehicle),
      chosen && html("ol", {}, stopsOf(route).map((step, at) => this.#stopItem(step.index, at + 1, plan.units.time(step.arrival)))));
  }

  /** @param {number} stop @param {number | null} position @param {string} remark */
  #stopItem(stop, position, remark) {
    const { plan, choice } = this;
    const label = [position !== null && html("small", {}, String(position)), html("bdi", {}, plan.stopName(stop)), html("small", {}, remark)];
    const attributes = { class: "stop-item", "aria-pressed": String(choice.stop === stop), "data-key": `stop ${stop}` };
    return html("li", {}, button(label, () => choice.setStop(plan, stop, true), attributes));
  }
}
