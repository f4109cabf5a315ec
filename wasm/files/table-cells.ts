// A unit table's cells, by the roles of their columns. A cell that cannot be read is an error that names its place.
import type { Calculator } from "../calculator.ts";
import type { ReadOptions } from "../reading-types.ts";
import type { Message } from "../types.ts";
import type { Row } from "./delimited.ts";
import { holdsFormulas, NUMBER_LIKE, type UnitTable } from "./find-table.ts";
import { exponentOf, type Role, roleOf, unitOf } from "./headings.ts";
import { splitPairs } from "./pairs.ts";
import { decimalQuestion, FileError, note } from "./text.ts";

const NOTHING = /^(|[-–—]+|n\/?a|none|\+?inf(inity)?|∞)$/i;

export class TableCells {
  readonly messages: Message[] = [];
  private readonly roles: (Role | undefined)[];
  private isNumbered: boolean | undefined;
  readonly used = new Set<number>();
  private readonly exponents = new Map<number, number>();
  private readonly numbers = new Map<string, { value?: number; error?: string; warning?: string }>();

  constructor(
    private readonly calculator: Calculator,
    readonly table: UnitTable,
    options: ReadOptions,
  ) {
    const { header, body } = table;
    this.roles = header.cells.map(roleOf);
    // A first column of words holds the names, whatever it is called.
    if (
      !this.roles.includes("name") &&
      !this.roles[0] &&
      body.every(({ cells }) => cells[0] && !NUMBER_LIKE.test(cells[0]))
    )
      this.roles[0] = "name";
    const texts = [
      ...new Set(body.flatMap(({ cells }) => cells.filter((_, k) => this.roles[k] && this.roles[k] !== "name"))),
    ];
    const style = options.decimal ? [options.decimal === "point" ? "0.5" : "0,5"] : [];
    const { numbers } = calculator.parseNumbers([
      ...texts.map((text) => text.replace(/^([-−]?)[$€£₹]\s*|\s*[$€£₹]$/, "$1")),
      ...style,
    ]);
    for (const [k, text] of texts.entries()) this.numbers.set(text, numbers[k] ?? {});
  }

  column(role: Role): number | undefined {
    const first = this.roles.indexOf(role);
    const second = this.roles.indexOf(role, first + 1);
    if (second < 0) return first < 0 ? undefined : first;
    if (role !== "name")
      throw new FileError(
        "conflict",
        `The columns “${this.heading(first)}” and “${this.heading(second)}” hold the same thing. Keep one.`,
      );
    // Of a number and a name, the name says more.
    this.isNumbered ??= this.table.body.every(({ cells }) => NUMBER_LIKE.test(cells[first] ?? ""));
    return this.isNumbered ? second : first;
  }

  heading(column: number | undefined): string {
    return this.table.header.cells[column ?? -1] ?? "";
  }

  place({ line }: Row, column: number): string {
    return `Row ${line}, column “${this.heading(column)}”`;
  }

  text(row: Row, column: number | undefined): string | undefined {
    if (column === undefined) return undefined;
    this.used.add(column);
    const text = row.cells[column] ?? "";
    return NOTHING.test(text) ? undefined : text;
  }

  number(row: Row, column: number | undefined): number | undefined {
    const text = this.text(row, column);
    if (text === undefined || column === undefined) return undefined;
    const exponent = this.exponent(column);
    const { value, error, warning } = this.numbers.get(text) ?? {};
    if (error?.includes("could mean")) throw decimalQuestion(`${this.place(row, column)}: ${error}`);
    if (error) throw new FileError("unreadable", `${this.place(row, column)} holds “${text}”. ${error}`);
    if (warning && this.messages.length < 3) this.warn("separator-inferred", `${this.place(row, column)}: ${warning}`);
    return value && exponent ? Number((value * 10 ** exponent).toPrecision(15)) : value;
  }

  /** Refuses a column whose heading gives it a unit or a factor that cannot be followed. */
  private exponent(column: number): number {
    const known = this.exponents.get(column);
    if (known !== undefined) return known;
    const heading = this.heading(column);
    if (/^(in)?([kg]?w$|pu|perunit)|%|percent/.test(unitOf(heading)))
      throw new FileError("unit", `The column “${heading}” is not in MW. Convert it first.`);
    if (/\/[kg]w/.test(unitOf(heading)))
      throw new FileError("unit", `The column “${heading}” is not per MWh. Convert it first.`);
    if (/(\/|per)(min|day|month|y(ea)?r)/.test(unitOf(heading)))
      this.warn("unit", `The column “${heading}” is read as if it were per hour. Convert it if it matters.`);
    const exponent = exponentOf(heading);
    if (Number.isNaN(exponent))
      throw new FileError(
        "unit",
        `The factor in the heading “${heading}” is unclear. Write the numbers out in full, and remove it.`,
      );
    const text = `The column “${heading}” is multiplied by ${Number(`1e${exponent}`)}, as its heading says.`;
    if (exponent !== 0) this.messages.push(note("info", "column-scaled", text));
    this.exponents.set(column, exponent);
    return exponent;
  }

  pairs(row: Row, column: number | undefined): [number, number][] | undefined {
    const text = this.text(row, column);
    if (text === undefined || column === undefined) return undefined;
    const pairs = splitPairs(text);
    const { numbers } = this.calculator.parseNumbers(typeof pairs === "string" ? [] : pairs.flat());
    const fault = typeof pairs === "string" ? pairs : numbers.find(({ error }) => error)?.error;
    if (fault) throw new FileError("unreadable", `${this.place(row, column)}: ${fault}`);
    return numbers.flatMap(({ value }, k) =>
      k % 2 === 0 ? [[value ?? 0, numbers[k + 1]?.value ?? 0] as [number, number]] : [],
    );
  }

  warn(code: string, text: string): void {
    this.messages.push(note("warning", code, text));
  }

  warnOfIdleColumns(): void {
    const { header, body } = this.table;
    const idle = header.cells
      .map((cell, k) => `“${cell || `number ${k + 1}`}”`)
      .filter((_, k) => !this.used.has(k) && body.some(({ cells }) => cells[k]));
    if (idle.length > 0) this.warn("unused-columns", `These columns are not used: ${idle.join(", ")}.`);
  }

  holdsFormulas(column: number | undefined): boolean {
    return column !== undefined && holdsFormulas(this.table.body, column);
  }
}
