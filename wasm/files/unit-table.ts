// Makes units of a table's rows.
import type { Calculator } from "../calculator.ts";
import type { Reading, ReadOptions } from "../reading-types.ts";
import type { Problem, Unit } from "../types.ts";
import { type CoefficientColumn, coefficientOrder } from "./coefficient-order.ts";
import type { Row } from "./delimited.ts";
import type { UnitTable } from "./find-table.ts";
import { COEFFICIENTS, CURVES, fuelUnitOf, isInFuelUnits, isInMoney, type Role } from "./headings.ts";
import { TableCells } from "./table-cells.ts";
import { warnOfDoubts } from "./table-doubts.ts";
import { FileError } from "./text.ts";

const PLAIN = [
  "min",
  "max",
  "previous",
  "rampUp",
  "rampDown",
  "startCost",
  "coldStartCost",
  "coldAfter",
  "minUp",
  "minDown",
  "initialHours",
] as const;

class TableReader {
  /** The heading of a coefficient that is in MBtu or the like. */
  private readonly fuelHeading: string | undefined;
  /** The coefficients are headed as money, so a fuel price beside them is not applied. */
  private readonly isMoney: boolean;

  constructor(
    private readonly calculator: Calculator,
    private readonly cells: TableCells,
    private readonly options: ReadOptions,
  ) {
    const headings = COEFFICIENTS.map((role) => cells.heading(cells.column(role)));
    this.fuelHeading = headings.find(isInFuelUnits);
    this.isMoney = headings.some(isInMoney);
  }

  /** "No-load cost" and "marginal cost" are the two terms of a straight line. */
  private priceBesideConstant(): number | undefined {
    const { cells } = this;
    const column = cells.column("incrementalCost");
    return cells.column("c0") === undefined || cells.column("c2") !== undefined || cells.holdsFormulas(column)
      ? undefined
      : column;
  }

  /** Two coefficients under a caption that calls them incremental. */
  private isIncremental(columns: number): boolean {
    const { header, others } = this.cells.table;
    const caption = others.findLast(({ line }) => line < header.line)?.cells.join(" ") ?? "";
    if (
      columns !== 2 ||
      this.priceBesideConstant() !== undefined ||
      this.fuelHeading ||
      !/incremental|marginal/i.test(caption)
    )
      return false;
    this.cells.warn(
      "read-as-incremental",
      "The coefficients are taken as those of incremental costs, as their caption says.",
    );
    return true;
  }

  private coefficients(): { curves: Unit[]; alternative?: Reading["alternative"] } {
    const { body } = this.cells.table;
    const seen = new Map<CoefficientColumn, number>();
    const find = (role: Role): CoefficientColumn | undefined => {
      const index = this.cells.column(role) ?? (role === "c1" ? this.priceBesideConstant() : undefined);
      if (index === undefined) return undefined;
      const column = {
        role,
        heading: this.cells.heading(index),
        values: body.map((row) => this.cells.number(row, index)),
      };
      seen.set(column, index);
      return column;
    };
    // Reading every cell first puts a bad one before any question about the order.
    for (const role of COEFFICIENTS) for (const row of body) this.cells.number(row, this.cells.column(role));
    const { columns, decided } = coefficientOrder(find, this.options.first);
    for (const role of COEFFICIENTS) this.cells.used.delete(this.cells.column(role) ?? -1);
    if (decided)
      this.cells.messages.push({ severity: "info", code: "coefficient-order", path: "units", text: decided.text });
    const isIncremental = this.isIncremental(columns.filter(Boolean).length);
    const curves = body.map((row): Unit => {
      const terms = columns.map((column, power) => {
        const index = column && seen.get(column);
        const value = this.cells.number(row, index);
        // A dash says that there is no such term. A blank may be a spreadsheet's error.
        if (value === undefined && index !== undefined && power < 3 && !/^[-–—]+$/.test(row.cells[index] ?? "")) {
          throw new FileError(
            "missing",
            `${this.cells.place(row, index)} holds no number. Write 0 if there is no such term.`,
          );
        }
        return (value ?? 0) / (power === 2 && /\/\s*2$/.test(column?.heading.replace(/\s*\(.*/, "") ?? "") ? 2 : 1);
      });
      return isIncremental
        ? { incrementalCost: terms.filter((_, power) => columns[power]) }
        : { cost: terms.slice(0, Math.max(2, columns.findLastIndex(Boolean) + 1)) };
    });
    return { curves, alternative: decided?.alternative };
  }

  /** From a formula, a list of points, or one price per MWh. */
  private writtenCurve(row: Row): Unit {
    for (const role of CURVES) {
      const column = this.cells.column(role);
      if (role === "fuelCost" && !this.cells.holdsFormulas(column)) continue;
      const text = this.cells.text(row, column);
      if (text === undefined || column === undefined) continue;
      if (role === "points") return { points: this.cells.pairs(row, column) };
      const isPrice = !this.cells.holdsFormulas(column);
      if (isPrice) return { [role === "fuelInput" ? role : "cost"]: [0, this.cells.number(row, column) ?? 0] };
      const [fault] = this.calculator.parseCurve(text).messages.filter(({ severity }) => severity === "error");
      if (fault) throw new FileError("formula", `${this.cells.place(row, column)}: ${fault.text}`);
      return { [role === "fuelCost" ? "cost" : role]: text };
    }
    throw new FileError("missing", `Row ${row.line} has no cost.`);
  }

  private priced(row: Row, unit: Unit): Unit {
    const priceColumn =
      this.cells.column("price") ??
      (this.cells.holdsFormulas(this.cells.column("fuelCost")) ? undefined : this.cells.column("fuelCost"));
    const isFuel =
      unit.fuelInput !== undefined ||
      (Array.isArray(unit.cost) &&
        priceColumn !== undefined &&
        !this.isMoney &&
        !CURVES.some((role) => role !== "fuelCost" && this.cells.column(role) !== undefined));
    if (!isFuel) return Array.isArray(unit.cost) && this.fuelHeading ? { fuelInput: unit.cost, fuelPrice: 1 } : unit;
    const fuelPrice = this.cells.number(row, priceColumn);
    const headings = [
      this.fuelHeading ?? this.cells.heading(this.cells.column("fuelInput")),
      this.cells.heading(priceColumn),
    ];
    const [burnt, priced] = headings.map(fuelUnitOf);
    if (burnt && priced && burnt !== priced)
      throw new FileError("unit", `“${headings.join("” and “")}” measure the fuel differently. Convert one of them.`);
    if (fuelPrice === undefined)
      throw new FileError(
        "missing",
        priceColumn === undefined
          ? `Row ${row.line} has a fuel curve but no fuel price. Add a column “fuel price”.`
          : `${this.cells.place(row, priceColumn)} holds no fuel price. Give one.`,
      );
    return { fuelInput: unit.fuelInput ?? unit.cost, fuelPrice };
  }

  private online(row: Row): false | undefined {
    const column = this.cells.column("online");
    const text = this.cells.text(row, column) ?? "1";
    if (/^(0|no?|off(line)?|false|out|faux|falsch)$/i.test(text)) return false;
    if (/^(1|y(es)?|on(line)?|true|in|x|vrai|wahr)$/i.test(text)) return undefined;
    throw new FileError(
      "unreadable",
      `${this.cells.place(row, column ?? 0)} holds “${text}”. Write 1 or 0, or yes or no.`,
    );
  }

  read(): Pick<Reading, "understood" | "alternative"> & { problem: Problem } {
    const { header, body } = this.cells.table;
    const overlong = body.find(({ cells }) => cells.slice(header.cells.length).some(Boolean));
    if (overlong)
      throw new FileError(
        "wrong-size",
        `Row ${overlong.line} has more cells than the header. If its numbers have commas, save the file with semicolons or quote them.`,
      );
    const hasCoefficients = COEFFICIENTS.some((role) => this.cells.column(role) !== undefined);
    const { curves, alternative } = hasCoefficients ? this.coefficients() : { curves: [], alternative: undefined };
    const valve =
      this.cells.column("e") === undefined
        ? []
        : this.cells.column("f") === undefined
          ? (["d", "e"] as const)
          : (["e", "f"] as const);
    const units = body.map((row, i) => {
      const name = this.cells.text(row, this.cells.column("name"));
      const ripple = valve.map((role) => this.cells.number(row, this.cells.column(role)) ?? 0);
      const unit = {
        name: name?.replace(/^(\d+)(\.0+)?$/, "G$1"),
        ...this.priced(row, curves[i] ?? this.writtenCurve(row)),
        ...Object.fromEntries(PLAIN.map((role) => [role, this.cells.number(row, this.cells.column(role))])),
        online: this.online(row),
        valve: ripple[0] && ripple[1] ? ripple : undefined,
        zones: this.cells.pairs(row, this.cells.column("zones")),
      };
      return Object.fromEntries(Object.entries(unit).filter(([, value]) => value !== undefined)) as Unit;
    });
    warnOfDoubts(this.cells, units);
    const demands = new Set(body.flatMap((row) => this.cells.number(row, this.cells.column("demand")) ?? []));
    if (demands.size > 1) this.cells.used.delete(this.cells.column("demand") ?? -1);
    this.cells.warnOfIdleColumns();
    if (this.fuelHeading && this.cells.column("price") === undefined && this.cells.column("fuelCost") === undefined)
      this.cells.warn(
        "fuel-without-price",
        `“${this.fuelHeading}” is in fuel, but there is no column “fuel price”, so the price is set to 1.`,
      );
    const meaning = `the headings of ${units.length === 1 ? "1 unit" : `${units.length} units`}`;
    return {
      problem: { version: 1, ...(demands.size === 1 ? { demand: [...demands][0] } : {}), units },
      understood: [{ line: header.line, text: header.cells.filter(Boolean).join(" | "), meaning }],
      alternative,
    };
  }
}

export function readUnitTable(
  calculator: Calculator,
  table: UnitTable,
  options: ReadOptions,
): Omit<Reading, "unused"> & { problem: Problem } {
  const cells = new TableCells(calculator, table, options);
  return { format: "table", ...new TableReader(calculator, cells, options).read(), messages: cells.messages };
}
