// The ways in which a text may lay out a table: with separators, as LaTeX, or by spaces.
import { possibleSplits, type Row, rowsOf } from "./delimited.ts";
import type { UnitTable } from "./find-table.ts";

/** A longer text is a data file, and is tried only with separators. */
export const LONGEST_LAYOUT = 1e6;

const latexRows = (lines: string[]): Row[] =>
  rowsOf(
    lines.map((line) =>
      line
        .replaceAll(/\\\\|\\(hline|toprule|midrule|bottomrule)|\\(begin|end)\{.*/g, "")
        .split("&")
        .map((cell) => cell.trim().replace(/^\$(.*)\$$/, "$1")),
    ),
  );

/** Tables as a PDF or a web page gives them. */
const GAPS = [/\s{2,}/, /(?<!\b(?:unit|plant|gen))\s+(?![([]|no\b)|\s+(?=\D+\b)(?![([]|no\b)/i];

function* splitsOf(text: string): Generator<Row[]> {
  yield* possibleSplits(text);
  const lines = text.length < LONGEST_LAYOUT ? text.split("\n") : [];
  yield latexRows(lines);
  for (const gap of GAPS) yield rowsOf(lines.map((line) => (/[=≤<]/.test(line) ? [line] : line.trim().split(gap))));
}

export function firstTable(text: string, find: (rows: Row[]) => UnitTable | undefined): UnitTable | undefined {
  for (const rows of splitsOf(text)) {
    const table = find(rows);
    if (table) return table;
  }
  return undefined;
}
