// The usual names of a unit table's columns.

/** Letters are coefficients whose power the heading leaves open. */
export type Role =
  | "name"
  | "min"
  | "max"
  | "online"
  | "demand"
  | "price"
  | "points"
  | "c0"
  | "c1"
  | "c2"
  | "c3"
  | "a"
  | "b"
  | "c"
  | "d"
  | "e"
  | "f"
  | "alpha"
  | "beta"
  | "gamma"
  | "delta"
  | "cost"
  | "fuelInput"
  | "incrementalCost"
  | "fuelCost"
  | "previous"
  | "rampUp"
  | "rampDown"
  | "zones"
  | "startCost"
  | "coldStartCost"
  | "coldAfter"
  | "minUp"
  | "minDown"
  | "initialHours";

export const COEFFICIENTS: Role[] = ["c0", "c1", "c2", "c3", "a", "b", "c", "alpha", "beta", "gamma"];
export const CURVES: Role[] = ["points", "fuelInput", "cost", "fuelCost", "incrementalCost"];

const P = "(p|pg|pi|pgi|mw|power|output|generation|gen|limit|capacity|load)?";
const COEFFICIENT = "(cost)?(term|coefficient|coeff?)?";

const PATTERNS: [Role, string][] = [
  [
    "name",
    "(unit|gen|generator|generatingunit|plant|station|centrale|groupe|unite|unidad|kraftwerk|g)(name|no|number|id)?|name|nom|nombre|id|no|n|i|sno|slno",
  ],
  ["minUp", "min(imum)?up(time)?|mut"],
  ["minDown", "min(imum)?down(time)?|mdt"],
  ["min", `${P}(min|minimum|lower|low)${P}i?|lb`],
  ["max", `${P}(max|maximum|upper|high)${P}i?|ub|capacity|rating`],
  ["c0", `(fixed|constant|const|noload)${COEFFICIENT}|costconstant|[ack]0i?`],
  ["c1", `linear${COEFFICIENT}|costlinear|[ack]1i?`],
  ["c2", `(quadratic|quad|square)${COEFFICIENT}|costquadratic|[ack]2i?`],
  ["c3", `cubic${COEFFICIENT}|[ack]3i?`],
  ...(["a", "b", "c", "d", "e", "f"] as const).map((letter): [Role, string] => [letter, `${COEFFICIENT}${letter}i?`]),
  ["alpha", "(α|alpha|alfa)i?"],
  ["beta", "(β|beta)i?"],
  ["gamma", "(γ|gamm?a)i?"],
  ["delta", "(δ|delta)i?"],
  ["price", "(fuel)?price"],
  ["fuelCost", "fuelcost"],
  ["fuelInput", "(heatrate|fuelinput|fuel|heat|inputoutput|io|h)(equation|curve|function|formula|characteristic)?"],
  ["incrementalCost", "(incremental|marginal|variable)(fuel)?cost(equation|curve|function|formula)?|ic|d[fc]/dp"],
  ["cost", "(fuel|total|operating)?cost(equation|curve|function|formula)?|equation|formula"],
  ["points", "(cost)?points"],
  ["online", "online|status|inservice|on"],
  ["demand", "(total)?(demand|load)|pd|pdt"],
  ["previous", "previous(output)?|p0|pi0|initialoutput"],
  ["rampUp", "rampup(rate|limit)?|uri?"],
  ["rampDown", "rampdown(rate|limit)?|dri?"],
  ["zones", "(prohibited)?(operating)?zones|poz"],
  ["startCost", "(hot)?start(up)?(cost)?"],
  ["coldStartCost", "coldstart(up)?(cost)?"],
  ["coldAfter", "coldafter"],
  ["initialHours", "initial(hours|status|state)"],
];
const MATCHERS = PATTERNS.map(([role, pattern]) => [role, new RegExp(`^(?:${pattern})$`)] as const);

const BRACKETS = /[([].*[)\]]/g;
const FACTOR = /[x×*]\s*10\^?[-−]?\d+/;
const TRAILING_UNIT = /\s(in )?(\S*\/\S+|[mkg]w|pu|%)$/;

const folded = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll(/\p{M}|\\(text|mathrm)?|[{}]/gu, "");

/** The unit that a heading carries, like "$/mw2h". */
export function unitOf(heading: string): string {
  const text = folded(heading).replace(/^\$(.*)\$/, "$1");
  return (text.match(BRACKETS)?.[0] ?? TRAILING_UNIT.exec(text)?.[0] ?? "").replaceAll(/[\s()[\]^·*.-]/g, "");
}

export function roleOf(heading: string): Role | undefined {
  // Most cells that are asked about are numbers.
  if (heading.length > 80 || /^\d/.test(heading)) return undefined;
  const name = folded(heading)
    .replaceAll(BRACKETS, "")
    .replace(FACTOR, " ")
    .trim()
    .replace(TRAILING_UNIT, "")
    .replaceAll(/[\s_.,:#°^$*×-]/g, "");
  // The page's own headings say the power: "b × P", "c × P²".
  const power = /^[a-d]p([23]?)$/.exec(name)?.[1];
  if (power !== undefined) return `c${power || 1}` as Role;
  const role = heading.trim() === "#" ? "name" : MATCHERS.find(([, pattern]) => pattern.test(name))?.[0];
  // Whatever it is called, money per MWh is neither a cost per hour nor the price of a fuel.
  const isPerEnergy = (role === "cost" || role === "fuelCost") && /\/mwhr?$/.test(unitOf(heading));
  return isPerEnergy && !isInFuelUnits(heading) ? "incrementalCost" : role;
}

/** The power of P that a coefficient's unit implies. */
export function powerByUnit(heading: string): number | undefined {
  const unit = unitOf(heading);
  const raised = /mwh?([23])/.exec(unit)?.[1];
  if (raised) return Number(raised);
  if (/\/mw/.test(unit)) return 1;
  return /(\/|per)(h|hr|hour)$/.test(unit) ? 0 : undefined;
}

export const isInFuelUnits = (heading: string): boolean =>
  /(btu|[kmg]j|cal|kg|tons?|tonnes?)(\/|per)/.test(unitOf(heading));

/** The fuel's unit in a heading, with its prefix. Books write a million Btu as MBtu or MMBtu. */
export const fuelUnitOf = (heading: string): string | undefined =>
  /(million|m{0,2})(btu|[kmg]?cal)|[kmg]j|kg|ton/.exec(unitOf(heading))?.[0].replace(/^(mm|million)(?=btu)/, "m");

export const isInMoney = (heading: string): boolean => /^(in)?([$€£₹]|rs|usd|eur|inr)\//.test(unitOf(heading));

/** The power of ten by which a heading says to multiply its column: "c (×10⁻³)", "a (k$/h)". NaN if it is unclear. */
export function exponentOf(heading: string): number {
  const remark = [folded(heading).replaceAll(BRACKETS, "").match(FACTOR), folded(heading).match(BRACKETS)]
    .join("")
    .replaceAll(/[−–]/g, "-")
    .replaceAll(/[\s^]/g, "");
  const power = /(?:10|\d(?:\.0)?e)\(?(-\d+)/.exec(remark);
  if (power) return /^(10|1(\.0)?e)/.test(power[0]) ? Number(power[1]) : Number.NaN;
  if (/[([](in)?(k[$€£₹]|thousand|1,?000[$€£₹]|[$€£₹]?'000)/.test(remark)) return 3;
  // Some books head a column "×10³" to say that it has been multiplied, and others that it is to be.
  return /([x×*]|times)10|[([]10\d|1e\+?\d|million|lakh|cents?\b|¢/.test(remark) ? Number.NaN : 0;
}
