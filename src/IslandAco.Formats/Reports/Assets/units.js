const HOUR = 3600;
const DAY = 24 * HOUR;
/** Times from here on are dates: seconds since 1970. */
const FIRST_DATE = 1e8;
const NUMBER_FORMATS = [0, 1, 2, 3].map((decimals) => new Intl.NumberFormat("en-GB", { maximumFractionDigits: decimals }));

/** @param {number} value @param {number} decimals at most 3 */
function number(value, decimals = 2) {
  // Adding 0 keeps a rounding error from reading "-0".
  return Number.isFinite(value) ? NUMBER_FORMATS[decimals].format(Number(value.toFixed(decimals)) + 0) : "–";
}

/** @param {number} count @param {string} noun */
function counted(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Joins the parts that are there. @param {(string | false | null | undefined)[]} parts */
function phrase(...parts) {
  return parts.filter(Boolean).join(" · ");
}

/** Writes values in the problem's terms: clock times and kilometres, or a benchmark's bare numbers. */
class Units {
  /** @param {ProblemView} problem */
  constructor(problem) {
    this.problem = problem;
    this.real = problem.realUnits;
  }

  /** @param {number} value */
  time(value) {
    if (!this.real || !Number.isFinite(value)) {
      return number(value, 1);
    }
    const moment = value + (this.problem.origin ?? 0);
    const minutes = Math.round(moment / 60);
    const days = Math.floor(minutes / (DAY / 60));
    const clock = [Math.floor(minutes / 60) % 24, minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
    if (moment >= FIRST_DATE) {
      return `${new Date(days * DAY * 1000).toUTCString().slice(5, 11)}\u00a0${clock}`;
    }
    return days > 0 ? `${clock}\u00a0+${days}d` : clock;
  }

  /** @param {number} value */
  duration(value) {
    if (!this.real || !Number.isFinite(value)) {
      return number(value, 1);
    }
    const minutes = Math.round(value / 60);
    if (value > 0 && value < 59.5) {
      return `${number(value, 0)} s`;
    }
    return minutes < 60 ? `${minutes} min` : `${number(Math.floor(minutes / 60))} h ${String(minutes % 60).padStart(2, "0")} min`;
  }

  /** @param {number} value */
  distance(value) {
    if (!this.real || !Number.isFinite(value)) {
      return number(value);
    }
    return value < 1000 ? `${number(value, 0)} m` : `${number(value / 1000, 1)} km`;
  }

  /** @param {number} value the objective's */
  cost(value) {
    const { objective } = this.problem;
    return objective === "cost" || !this.real ? number(value) : objective === "duration" ? this.duration(value) : this.distance(value);
  }

  /** @param {TimeWindow[]} windows */
  windows(windows) {
    return windows
      .filter(({ open, close }) => open > 0 || close !== null)
      .map(({ open, close }) => (close === null ? `from ${this.time(open)}` : `${this.time(open)}–${this.time(close)}`))
      .join(", ");
  }

  /** @param {number[]} amounts one for each dimension, or none */
  load(amounts) {
    const { loadNames } = this.problem;
    return amounts.map((amount, index) => `${number(amount, 3)}\u00a0${loadNames[index] ?? ""}`.trim()).join(" / ");
  }
}
