const UPLOAD_TRIES = 15;

/** Turns flags as they are typed on the command line into a query. @param {string} text */
function parseFlags(text) {
  const [before, ...flags] = text.split(/(?:^|\s)--(?=[a-z])/);
  if (before.trim()) {
    throw new Refusal(400, `Options begin with two dashes, as in --fleet 8, but these begin with "${before.trim()}".`);
  }
  return new URLSearchParams(flags.map((flag) => {
    const [, name, value] = /^([^\s=]+)=?(.*)$/s.exec(flag) ?? [];
    return [name, value.trim().replace(/^(["'])(.*)\1$/, "$2") || "true"];
  }));
}

/** Sends the form's files, and waits out a failover. The id makes it safe to send twice. @param {HTMLFormElement} form */
async function upload(form) {
  const fields = new FormData(form);
  const body = new FormData();
  fields.forEach((value, part) => value instanceof File && value.name && body.append(part, value));
  const query = parseFlags(String(fields.get("flags")));
  const id = [...crypto.getRandomValues(new Uint8Array(6))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  for (const [name, value] of Object.entries({ id, time: fields.get("time"), objective: fields.get("objective") })) {
    if (value && !query.has(name)) {
      query.set(name, String(value));
    }
  }
  for (let tries = 1; ; tries++) {
    try {
      /** @type {{ id: string }} */
      const answer = await read(`jobs?${query}`, { method: "POST", body });
      location.hash = encodeURIComponent(answer.id);
      return;
    } catch (error) {
      if (tries === UPLOAD_TRIES || !(error instanceof Refusal) || error.status !== 503) {
        throw error;
      }
      await pause(2000);
    }
  }
}

/** @param {number} milliseconds */
function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** @param {HTMLFormElement} form @param {HTMLElement} outcome */
function enableUploads(form, outcome) {
  const send = /** @type {HTMLButtonElement} */ (form.querySelector("button"));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    send.disabled = true;
    await attempt(outcome, () => upload(form));
    send.disabled = false;
  });
}
