// Joins a table with the text around it, where each holds a part of the units' data.
import type { Calculator } from "../calculator.ts";
import type { ReadOptions } from "../reading-types.ts";
import type { Message, Unit } from "../types.ts";
import type { Row } from "./delimited.ts";
import type { UnitTable } from "./find-table.ts";
import { unitOf } from "./headings.ts";
import { TableCells } from "./table-cells.ts";
import { FileError, note } from "./text.ts";

const numberIn = (name = ""): number | undefined =>
  Number(/^(?:unit|gen\w*?|plant|p?g|p)?[\s#.-]*(\d+)$/i.exec(name)?.[1]) || undefined;

const letterIn = (name = ""): number =>
  "ABCDEF".indexOf(/^(?:(?:[Uu]nit|[Pp]lant|[Ss]et) )?([A-F])$/.exec(name)?.[1] ?? "?") + 1;

/** Rows as lines of a statement, each at its own line number. */
export function linesOf(rows: Row[]): string[] {
  const lines: string[] = [];
  for (const { line, cells } of rows) {
    const filled = cells.filter(Boolean);
    const values = filled.filter((cell) => /\d/.test(cell));
    const isDemand =
      filled.some((cell) => /^(total )?(demand|load|pd)\W*(\(?mw\)?)?\W*$/i.test(cell)) && values.length === 1;
    const measure = filled.find((cell) => /^([kg]w|p\.?u\.?)$/i.test(cell))?.replaceAll(".", "") ?? "";
    if (/[\p{L}\d]/u.test(filled.join("")))
      lines[line - 1] = (isDemand ? `PD = ${values[0]} ${measure}` : filled.join(", ")).replaceAll("\n", " ");
  }
  return Array.from(lines, (line) => line ?? "");
}

/** Writes a table of limits and fuel prices into `lines` as equations. `known` are the units of a table of costs. */
export function restate(
  calculator: Calculator,
  table: UnitTable,
  options: ReadOptions,
  lines: string[],
  known: Unit[] = [],
): Message[] {
  const cells = new TableCells(calculator, table, options);
  const price = cells.column("price") ?? cells.column("fuelCost");
  const columns = { Pmin: cells.column("min"), Pmax: cells.column("max"), price };
  let isByOrder = false;
  lines[table.header.line - 1] = "";
  for (const [k, row] of table.body.entries()) {
    const name = cells.text(row, cells.column("name"));
    const unit = (name && known.findIndex((other) => other.name === name) + 1) || numberIn(name) || letterIn(name);
    isByOrder ||= Boolean(name) && !unit;
    const facts = Object.entries(columns).flatMap(([symbol, column]) => {
      const value = cells.number(row, column);
      // 1.250 could be a thousand and more, where the text has decimal commas.
      const plain = String(value).replace(/\.\d{3}$/, "$&0");
      return value === undefined ? [] : `${symbol} = ${plain} ${column === price ? unitOf(cells.heading(price)) : ""}`;
    });
    lines[row.line - 1] = `Unit ${unit || k + 1}: ${facts.join("; ")}`;
  }
  cells.warnOfIdleColumns();
  if (isByOrder)
    cells.warn(
      "by-order",
      `The rows under line ${table.header.line} go to the units in their order. Check that it is the same.`,
    );
  return cells.messages;
}

/** Gives a table's units the limits that the text around it states. The table's own columns come first. */
export function addLimits(units: Unit[], stated: Unit[]): Message[] {
  if (stated.some((unit) => Object.keys(unit).some((key) => key !== "min" && key !== "max")))
    return [
      note("warning", "unused-number", "The costs and limits written beside the table are not used. Put them in it."),
    ];
  const isRenumbered = units.some(({ name }, i) => (numberIn(name) ?? i + 1) !== i + 1);
  if (isRenumbered && stated.some(({ min, max }) => min !== stated[0]?.min || max !== stated[0]?.max))
    throw new FileError(
      "conflict",
      "The table does not number its units 1, 2, 3 …, so the limits beside it cannot be matched. Put them in it.",
    );
  let differs = false;
  for (const [i, unit] of units.entries()) {
    for (const key of ["min", "max"] as const) {
      const value = stated[i]?.[key];
      if (value === undefined) continue;
      unit[key] ??= value;
      differs ||= unit[key] !== value;
    }
  }
  return differs
    ? [note("warning", "unused-number", "The text beside the table gives other limits. The table’s are used.")]
    : [];
}

const COEFFICIENT =
  /(?<![\p{L}\d])([abcαβγ]|alpha|beta|gamma)_?(\d+)\s*=\s*(.+?)(?=[,;.]?\s*$|[,;.]\s|\s+(?:and\s|\S+\s*=))/gu;

/** "a1 = 0.004, b1 = 5.3, c1 = 500" as the rows of a table, which decides the order of the powers. */
export function coefficientTable(lines: string[]): UnitTable | undefined {
  const header: Row = { line: 0, cells: [] };
  const body: Row[] = [];
  const others = lines.map((text, k) => {
    const take = (whole: string, letter: string, unit: string, value: string): string => {
      if (Number(unit) < 1 || Number(unit) > lines.length * 10) return whole;
      if (!header.cells.includes(letter)) header.cells.push(letter);
      header.line ||= k + 1;
      const row = body[Number(unit) - 1] ?? { line: k + 1, cells: [] };
      body[Number(unit) - 1] = row;
      if (row.cells[header.cells.indexOf(letter)])
        throw new FileError("conflict", `Line ${k + 1}: ${letter}${unit} is given again.`);
      row.cells[header.cells.indexOf(letter)] = value;
      return "";
    };
    const rest = text.length > 2000 ? text : text.replaceAll(COEFFICIENT, take);
    return { line: k + 1, cells: [rest === text || /=|\d.*\d/.test(rest) ? rest : ""] };
  });
  const isWhole = header.cells.length === 3 && body.filter(Boolean).length === body.length;
  return isWhole ? { header, body, others } : undefined;
}
