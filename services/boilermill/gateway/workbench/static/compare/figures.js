// Pairs the figures of two reports: by table, by the labels of their row, and by column.

const textOf = (cell) => (cell?.text ?? cell ?? "").toString();
const NOT_RESULTS = ["inputs", "assumptions"];

/** A Map from a figure's identity to {label, unit, cell}. */
function entriesOf({ columns, fixed, rows }) {
  const entries = new Map();
  const several = columns.length - fixed > 1;
  let heading = "";
  for (const { role, cells } of rows) {
    if (role === "heading") heading = textOf(cells[0]);
    if (role === "heading" || role === "remark") continue;
    const leading = (...roles) => cells.slice(0, fixed).filter((_, at) => roles.includes(columns[at].role)).map(textOf).filter(Boolean);
    columns.slice(fixed).forEach((column, at) => {
      const cell = cells[fixed + at];
      if (cell === null || column.role === "unit" || column.role === "symbol") return;
      const label = leading("text", "value", "path").join(", ");
      const detail = [heading, several && column.label].filter(Boolean).join(", ");
      const unit = column.unit || textOf(cells[columns.findIndex(({ role: kind }) => kind === "unit")]);
      let key = JSON.stringify([label, detail, unit]);
      while (entries.has(key)) key += "+";
      entries.set(key, { label, detail, unit, cell });
    });
  }
  return entries;
}

/** {label, detail, unit, sides, differs} for each key of two such Maps. A side is {text, value?} or undefined. */
export function paired(first, second) {
  return [...new Set([...first.keys(), ...second.keys()])].map((key) => {
    const cells = [first, second].map((entries) => entries.get(key)?.cell);
    const sides = cells.map((cell) => (typeof cell === "string" ? { text: cell } : cell));
    return { ...(first.get(key) ?? second.get(key)), sides, differs: sides[0]?.text !== sides[1]?.text };
  });
}

/** [{title, pairs}]. Two figures count as equal if they print alike. */
export function figureGroups(reports) {
  const tables = reports.flatMap((report) => report.tables).filter(({ key }) => !NOT_RESULTS.includes(key));
  return [...Map.groupBy(tables, ({ key }) => key)].map(([key, [{ title }]]) => {
    const sides = reports.map((report) => report.tables.find((table) => table.key === key));
    return { title, pairs: paired(...sides.map((table) => (table ? entriesOf(table) : new Map()))) };
  });
}

export function warningPairs(reports) {
  const entries = ({ warnings }) => {
    const atPaths = [...Map.groupBy(warnings, ({ path }) => path)];
    return new Map(atPaths.map(([path, found]) => [path, { label: path, cell: found.map(({ message }) => message).join("\n") }]));
  };
  return paired(...reports.map(entries));
}
