// CSV and its relatives, in and out.
import Papa from "papaparse";

export interface Row {
  /** Counted from 1, as a spreadsheet does. */
  line: number;
  cells: string[];
}

/** What a spreadsheet would run as a formula. A plain negative number is not. */
export const FORMULA = /^(?!-\d+(\.\d+)?(e[-+]?\d+)?$)\s*[=+\-@\t\r]/;

/** The byte-order mark tells Excel that it is UTF-8. */
export const writeCsv = (rows: string[][]): string => `\uFEFF${Papa.unparse(rows, { escapeFormulae: FORMULA })}\r\n`;

export const writeTsv = (rows: string[][]): string => Papa.unparse(rows, { delimiter: "\t", escapeFormulae: FORMULA });

/** Undoes the ways in which a cell is kept from being read as a formula or a number. */
function plainCell(cell: string): string {
  const text = cell.trim();
  return /^="(.*)"$/s.exec(text)?.[1] ?? /^"([^"]*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=[=+\-@\d])/, "");
}

export const rowsOf = (cells: string[][]): Row[] =>
  cells.map((row, k) => ({ line: k + 1, cells: row.map(plainCell) })).filter((row) => row.cells.some(Boolean));

/**
 * A stray quote would take all later rows into its cell, so the lines are then split one by one. In a huge file that
 * is done without regard to quotes, for speed.
 */
export function splitRows(text: string, delimiter: string): Row[] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter });
  if (errors.length === 0) return rowsOf(data);
  const split = (line: string): string[] =>
    line.includes('"') && text.length < 1e6
      ? (Papa.parse<string[]>(line, { delimiter }).data[0] ?? [])
      : line.split(delimiter);
  return rowsOf(text.split(/\r?\n/).map(split));
}

/**
 * The text split in each way that might be meant. A title or decimal commas mislead a count of separators, so the
 * caller picks the split in which it finds its header.
 */
export function possibleSplits(text: string): Row[][] {
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared?.[1]) return [splitRows(text.replace(/.*/, ""), declared[1])];
  return ["\t", ";", ",", "|"]
    .filter((delimiter) => text.includes(delimiter))
    .map((delimiter) => splitRows(text, delimiter));
}
