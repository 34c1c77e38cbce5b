/** The vehicle and the stop that the reader has selected. Every view of a plan follows it. */
class Choice {
  /** @type {number | null} */
  vehicle = null;
  /** @type {number | null} */
  stop = null;
  /** @type {((reveal: boolean) => void)[]} */
  #followers = [];

  /** @param {(reveal: boolean) => void} follower */
  follow(follower) {
    this.#followers.push(follower);
  }

  /** @param {number | null} vehicle @param {number | null} stop @param {boolean} reveal whether the map should move to it */
  set(vehicle, stop = null, reveal = false) {
    this.vehicle = vehicle;
    this.stop = stop;
    this.#followers.forEach((follower) => follower(reveal));
  }

  /** Selects a stop together with its route. @param {Plan} plan @param {number} stop @param {boolean} reveal */
  setStop(plan, stop, reveal) {
    this.set(plan.visits.get(stop)?.route.vehicle ?? null, stop, reveal);
  }
}
