// Finds a table of units among rows that may also hold a title, notes and totals.
import type { Row } from "./delimited.ts";
import { COEFFICIENTS, CURVES, type Role, roleOf } from "./headings.ts";
import { FileError } from "./text.ts";

/** As in core/model/limits.hpp. Reading a longer table to the end would take many seconds. */
const MOST_UNITS = 100_000;

export const NUMBER_LIKE = /^[-+−–(]?\s*[$€£₹]?\s*[.,]?\d/;

export interface UnitTable {
  header: Row;
  body: Row[];
  /** The rows that hold no unit. */
  others: Row[];
}

/** A row of headings names one of the `wanted` things, and holds no numbers. */
function names(wanted: Role[], { cells }: Row): boolean {
  const roles = cells.slice(0, 200).map(roleOf);
  const known = roles.filter(Boolean).length;
  return (
    roles.some((role) => role && wanted.includes(role)) &&
    known >= 2 &&
    known >= cells.filter(Boolean).length / 3 &&
    !cells.some((cell) => NUMBER_LIKE.test(cell))
  );
}

const headsCosts = (row: Row): boolean => names([...COEFFICIENTS, ...CURVES], row);
const headsSideData = (row: Row): boolean => names(["min", "max", "price", "fuelCost"], row);
const width = (row: Row | undefined): number => row?.cells.filter(Boolean).length ?? 0;

/** Whether a row that holds no unit is the caption or the header of another table, whose rows are no units. */
function startsOtherTable(row: Row, next: Row | undefined, roles: (Role | undefined)[]): boolean {
  if (/\b(loss(es)?|emissions?|nox|[cs]o2|b[- ](coeff\w*|matrix))\b|^\[?b\d*\b/i.test(row.cells.join(" ").trim()))
    return true;
  const isRepeat = roles.every((role, k) => role === roleOf(row.cells[k] ?? ""));
  const words = row.cells.filter((cell) => /^[\p{L}#]/u.test(cell)).length;
  return !isRepeat && words >= Math.max(2, width(next) - 1) && words === width(row);
}

function tableFrom(rows: Row[], isHeader = headsCosts): UnitTable | undefined {
  const at = rows
    .slice(0, 100)
    .findLastIndex((row, k) => isHeader(row) && !rows.slice(0, k).some((above, j) => isHeader(above) && j < k - 1));
  let header = rows[at];
  if (!header) return undefined;
  const roles = header.cells.map(roleOf);
  const below = rows[at + 1];
  const hasUnitRow =
    below?.cells.some((cell) => /^[([]?([kmg]w|p\.?u\.?|%|\S*\/\S+)[)\]]?$/i.test(cell)) &&
    !below.cells.some((cell) => NUMBER_LIKE.test(cell));
  if (below && hasUnitRow)
    header = {
      ...header,
      cells: header.cells.map((cell, k) =>
        below.cells[k] ? `${cell} (${below.cells[k].replace(/^\((.*)\)$/, "$1")})` : cell,
      ),
    };
  const holdsUnit = ({ cells }: Row): boolean => {
    const label = cells.find(Boolean) ?? "";
    const values = cells.filter((cell, k) => roles[k] && roles[k] !== "name" && /\d/.test(cell));
    const isRemark =
      /^(#|((grand|sub|system)\W?)?totals?\b|(sum|average|mean|notes?|source)\b)/i.test(label) ||
      cells.every((cell) => /^(\(\d+\))?$/.test(cell)) ||
      cells.some((cell) => roleOf(cell.replace(/[:=].*/, "")) === "demand" && values.length <= 1) ||
      (cells.filter(Boolean).length === 1 && roles[cells.indexOf(label)] !== "cost");
    return values.length > 0 && !isRemark && !isHeader({ line: 0, cells }) && !/^(pl|b\d*|loss\w*)\s*=/i.test(label);
  };
  const rest = rows.slice(at + (hasUnitRow ? 2 : 1));
  const body: Row[] = [];
  const others = rows.slice(0, at);
  let hasEnded = false;
  for (const [k, row] of rest.entries()) {
    if (body.length > MOST_UNITS) break;
    if (!hasEnded && holdsUnit(row)) body.push(row);
    else {
      others.push(row);
      hasEnded ||= body.length > 0 && startsOtherTable(row, rest[k + 1], roles);
    }
  }
  if (body.length > MOST_UNITS)
    throw new FileError("too-large", `The table has more than the limit of ${MOST_UNITS} units.`);
  return body.length > 0 ? { header, body, others } : undefined;
}

/** Some books print a column for each unit. */
function transposed(rows: Row[]): Row[] {
  const wide = rows.filter(({ cells }) => cells.filter(Boolean).length > 1);
  const columns = wide.length <= 40 ? Math.max(0, ...wide.map(({ cells }) => cells.length)) : 0;
  const turned = Array.from({ length: columns }, (_, k) => ({
    line: k + 1,
    cells: wide.map(({ cells }) => cells[k] ?? ""),
  }));
  // Otherwise units named A, B and C would pass for coefficients.
  const startsWithNames = (roleOf(turned[0]?.cells[0] ?? "") ?? "name") === "name" && !wide.some(headsSideData);
  // The headings are in the first column. Further along, the words of some sentences could pass for them.
  return startsWithNames && turned[0] && headsCosts(turned[0])
    ? [...rows.filter((row) => !wide.includes(row)), ...turned]
    : [];
}

export const findUnitTable = (rows: Row[]): UnitTable | undefined =>
  tableFrom(rows) ?? (rows.length <= 100 ? tableFrom(transposed(rows)) : undefined);

/** A table that gives limits or fuel prices, for costs that stand elsewhere. */
export const findSideTable = (rows: Row[]): UnitTable | undefined => tableFrom(rows, headsSideData);

export const holdsFormulas = (body: Row[], column: number): boolean =>
  body.some(({ cells }) => /p/i.test(cells[column] ?? ""));

/** A column of plain numbers under "fuel cost" holds prices. */
export const holdsCosts = ({ header, body }: UnitTable): boolean =>
  header.cells
    .map(roleOf)
    .some((role, k) =>
      role === "fuelCost" ? holdsFormulas(body, k) : role && [...COEFFICIENTS, ...CURVES].includes(role),
    );
