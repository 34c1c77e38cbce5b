const TOKEN_KEY = "islandaco-token";
/** A request that has got no answer after this many milliseconds is given up, so that a hung node cannot stall the page. */
const PATIENCE = 15000;

/** An answer that says no, as opposed to no answer at all. */
class Refusal extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** The token stays in this tab and travels in a header: never in a URL, and never as a cookie that another site could use. */
const token = {
  get: () => sessionStorage.getItem(TOKEN_KEY),
  /** @param {string} value */
  set: (value) => sessionStorage.setItem(TOKEN_KEY, value),
};

/** Paths are relative, so that the page also works behind a proxy that adds a prefix. @param {string} path @param {RequestInit} options */
async function request(path, options = {}) {
  const secret = token.get();
  const patience = new AbortController();
  const timer = options.body ? undefined : setTimeout(() => patience.abort(), PATIENCE);
  try {
    const headers = new Headers(secret ? { Authorization: `Bearer ${secret}` } : {});
    const response = await fetch(path, { cache: "no-store", headers, signal: patience.signal, ...options });
    if (!response.ok) {
      const body = await response.json().catch(() => null);
      throw new Refusal(response.status, body?.error ?? `The node answered ${response.status}.`);
    }
    return response;
  } finally {
    clearTimeout(timer);
  }
}

/** @template T @param {string} path @returns {Promise<T>} */
async function read(path) {
  return (await request(path)).json();
}

/** @param {Job} job @param {string} part */
function jobPath({ id }, part) {
  return `dashboard/jobs/${encodeURIComponent(id)}/${part}`;
}

/** @param {unknown} error */
function explain(error) {
  return error instanceof Refusal ? error.message : "The node did not answer.";
}

/**
 * Carries out what the reader asked for, and shows beside it why it failed, if it did.
 * @param {HTMLElement} outcome @param {() => Promise<unknown>} action
 */
async function attempt(outcome, action) {
  fill(outcome);
  try {
    await action();
  } catch (error) {
    fill(outcome, html("p", { class: "notice bad" }, explain(error)));
  }
}
