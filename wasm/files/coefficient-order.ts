// Which power of P each coefficient column of a table multiplies.
import type { ReadChoice, ReadOptions } from "../reading-types.ts";
import { powerByUnit, type Role } from "./headings.ts";
import { FileError, OpenQuestion } from "./text.ts";

export interface CoefficientColumn {
  role: Role;
  heading: string;
  /** Undefined where a cell is blank. */
  values: (number | undefined)[];
}

export interface Order {
  /** By power. */
  columns: (CoefficientColumn | undefined)[];
  /** Present where the sizes decided it. */
  decided?: { text: string; alternative: ReadChoice };
}

/** Whether a row leaves no doubt that `constant` is the constant term and `quadratic` is not. */
function isClear(constant: number, quadratic: number): boolean {
  const size = Math.abs(quadratic);
  return constant === 0 ? size < 0.1 : size < 1 && Math.abs(constant) >= Math.max(5, 20 * size);
}

function bySizes(first: CoefficientColumn, last: CoefficientColumn): ReadOptions["first"] {
  const rows = first.values
    .map((value, i) => [value ?? 0, last.values[i] ?? 0] as const)
    .filter(([a, c]) => a !== 0 || c !== 0);
  if (rows.every(([a, c]) => isClear(a, c))) return "constant";
  return rows.every(([a, c]) => isClear(c, a)) ? "quadratic" : undefined;
}

/** Three columns in the order of their letters, and perhaps a cubic one. */
function lettered([first, middle, last, cubic]: CoefficientColumn[], chosen: ReadOptions["first"]): Order {
  if (!first || !middle || !last) throw new FileError("missing", "A column of cost coefficients is missing.");
  const ordered = (role: ReadOptions["first"]): Order["columns"] =>
    role === "constant" ? [first, middle, last, cubic] : [last, middle, first, cubic];
  const choice = (role: "constant" | "quadratic"): ReadChoice => ({
    label: role === "constant" ? `“${first.heading}” is the constant term` : `“${first.heading}” multiplies P²`,
    options: { first: role },
  });
  const powerOf = ({ role, heading }: CoefficientColumn): number | undefined =>
    /^c\d$/.test(role) && !/^\w\d/.test(heading) ? Number(role[1]) : powerByUnit(heading);
  const [firstPower, lastPower] = [powerOf(first), powerOf(last)];
  if (chosen) return { columns: ordered(chosen) };
  if (firstPower === 0 || lastPower === 2) return { columns: ordered("constant") };
  if (firstPower === 2 || lastPower === 0) return { columns: ordered("quadratic") };
  // With four letters, descending order would start at the cubic term.
  const guess = cubic && bySizes(first, last) === "quadratic" ? undefined : bySizes(first, last);
  if (!guess) {
    const text = `Books differ on whether “${first.heading}” is the constant term or multiplies P², and the sizes of these numbers leave it open.`;
    throw new OpenQuestion("coefficient-order", text, [choice("constant"), choice("quadratic")]);
  }
  const [constant, , quadratic] = ordered(guess);
  return {
    columns: ordered(guess),
    decided: {
      text: `From the sizes of the numbers, “${constant?.heading}” is taken as the constant term, and “${quadratic?.heading}” as multiplying P². They can be swapped.`,
      alternative: {
        ...choice(guess === "constant" ? "quadratic" : "constant"),
        label: `Swap “${first.heading}” and “${last.heading}”`,
      },
    },
  };
}

export function coefficientOrder(
  find: (role: Role) => CoefficientColumn | undefined,
  chosen: ReadOptions["first"],
): Order {
  const present = (roles: Role[]): CoefficientColumn[] => roles.flatMap((role) => find(role) ?? []);
  const numbered = (["c0", "c1", "c2", "c3"] as const).map(find);
  // c1, c2 and c3 without a c0 are counted, not powers.
  if (!numbered[0] && numbered[1] && numbered[2] && numbered[3] && /^\w1/.test(numbered[1].heading))
    return lettered(present(["c1", "c2", "c3"]), chosen);
  const latin = present(find("e") && !find("f") ? ["a", "b", "c"] : ["a", "b", "c", "d"]);
  if (numbered.some(Boolean)) {
    // One careless unit is passed over. Units that give an order of their own are not.
    const byUnit = numbered.flatMap((column) => (column ? [powerByUnit(column.heading)] : []));
    const isOrder = new Set(byUnit).size === byUnit.length && !byUnit.includes(undefined);
    const odd = isOrder && numbered.find((column, power) => column && powerByUnit(column.heading) !== power);
    if (odd)
      throw new FileError(
        "conflict",
        `The name and the unit of “${odd.heading}” stand for different powers of P. Name the columns c0 (constant), c1 (× P) and c2 (× P²).`,
      );
    // One plain letter beside headings that say their powers takes the power that is left.
    const left = numbered.slice(0, 3).findIndex((column) => !column);
    return { columns: latin.length === 1 && left >= 0 ? numbered.with(left, latin[0]) : numbered };
  }
  const letters = latin.length > 0 ? latin : present(["alpha", "beta", "gamma", "delta"]);
  const powers = letters.map(({ heading }) => powerByUnit(heading));
  if (powers.every((power, k) => power !== undefined && powers.indexOf(power) === k) && !chosen) {
    return { columns: [0, 1, 2, 3].map((power) => letters[powers.indexOf(power)]) };
  }
  if (letters.length < 3) {
    const names = letters.map(({ heading }) => `“${heading}”`).join(" and ");
    throw new FileError(
      "coefficient-order",
      `The powers of P that ${names} multiply cannot be told. Name the columns c0 (constant), c1 (× P) and c2 (× P²).`,
    );
  }
  return lettered(letters, chosen);
}
