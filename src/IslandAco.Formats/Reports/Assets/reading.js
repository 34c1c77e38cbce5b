const BASES = { header: "its header", guess: "a guess", mapping: "your mapping" };

/** How each table was read, folded away until it is wanted. @param {ProblemView} problem */
function readingOf({ tables }) {
  const guesses = tables.flatMap(({ columns }) => columns).filter(({ basis }) => basis === "guess").length;
  const carried = sum(tables.map(({ carriedThrough }) => carriedThrough.length));
  const title = phrase("How the tables were read", guesses > 0 && `${counted(guesses, "column")} guessed`, carried > 0 && `${counted(carried, "column")} only carried through`);
  return tables.length > 0 && html("details", { class: "reading" }, html("summary", {}, title), tables.map(tableReading));
}

/** @param {TableReading} reading */
function tableReading({ role, file, rows, columns, carriedThrough, remarks }) {
  return [
    html("h3", {}, html("bdi", {}, file), `: ${role}, ${counted(rows, "row")}`),
    table(["Column", "Read as", "Unit", "By"], columns.map(({ header, meaning, unit, basis }) => [html("bdi", {}, header), meaning, unit, BASES[basis]])),
    carriedThrough.length > 0 && html("p", {}, `Only carried through: ${carriedThrough.join("; ")}`),
    remarks.map((remark) => html("p", { class: "hint" }, remark)),
  ];
}
