import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "./oracle.js";
import { seeded, textbookProblem, times } from "./random.js";
import { cases, codes, dispatch, problemNamed, seeds } from "./support.js";

const studies = cases("studies");

test("a sweep has the known breakpoints and rows, and names the unit at each", () => {
  const [{ problem, expected }] = studies.sweep;
  const { breakpoints, rows, events } = dispatch.sweep(problem, { loads: expected.rows.map(({ demand }) => demand) });
  assertNear(breakpoints, expected.breakpoints, 1e-6);
  assertNear(
    rows.map(({ power, lambda }) => [power, lambda]),
    expected.rows.map(({ power, lambda }) => [power, lambda]),
    1e-6,
  );
  assert.deepEqual(
    events.map(({ unit, change, place }) => `${unit} ${change} ${place}`),
    ["1 leaves min", "0 leaves min", "2 leaves min", "2 reaches max", "1 reaches max", "0 reaches max"],
  );
  assertNear(
    dispatch.sweep(problemNamed("piecewise-linear-900")).breakpoints,
    [250, 350, 550, 750, 950, 1150, 1350],
    1e-9,
  );
  assertNear(dispatch.sweep(problemNamed("plant-220")).breakpoints, [0, 4 / 0.7], 1e-9);
});

test("with and without losses, the binding limits change at each breakpoint and nowhere else", () => {
  for (const seed of seeds(80)) {
    const problem = textbookProblem(seeded(seed), { losses: seed % 4 > 0, cubic: seed % 5 === 0 });
    const { breakpoints } = dispatch.sweep(problem);
    const limitsAt = (demand) => String(dispatch.solve({ ...problem, demand }).limit);
    const stretches = breakpoints
      .slice(1)
      .map((to, k) => [breakpoints[k] + 1e-5, (breakpoints[k] + to) / 2, to - 1e-5].map(limitsAt));
    for (const [k, limits] of stretches.entries()) {
      assert.equal(new Set(limits).size, 1, `seed ${seed}: a change inside stretch ${k}`);
      assert.notEqual(limits[0], stretches[k - 1]?.[0], `seed ${seed}: no change at breakpoint ${k}`);
    }
  }
});

test("participation factors predict a change exactly until a limit is reached", () => {
  const [{ problem, expected }] = studies.participation;
  const change = dispatch.loadChange(problem, 20);
  assertNear([change.participation, change.predicted], [expected.participation, change.exact.power], 1e-6);
  assert.deepEqual(codes(dispatch.loadChange(problemNamed("three-unit-850"), 250)), ["limit-crossed"]);
});

test("the savings are the known ones, and a split that does not meet the demand has none", () => {
  const [equal, lossy] = studies.savings;
  const against = (problem, id, split) =>
    dispatch.savings(problem, { split }).alternatives.find((other) => other.id === id);
  assertNear(
    [against(equal.problem, "equal").perHour, against(equal.problem, "equal").perYear],
    [equal.expected.againstEqualSharing, equal.expected.perYear],
    1e-4,
  );
  assertNear(against(lossy.problem, "no-penalty-factors").perHour, lossy.expected.againstIgnoringPenaltyFactors, 1e-5);
  assertNear(against(problemNamed("three-unit-850"), "capacity").power, [425, 850 / 3, 425 / 3], 1e-9);
  assertNear(against(equal.problem, "split", [65, 65]).perDay, 24 * 50.625, 1e-6);
  assert.match(against(equal.problem, "split", [60, 60]).obstacle, /10.00 MW too little/);
});

test("fits have the known coefficients, and a misprint is flagged and can be left out", () => {
  for (const { name, points, expected } of studies.fit) {
    const fit = dispatch.fit(points);
    assertNear(
      fit.coefficients.map((value, k) => value / expected.coefficients[k]),
      [1, 1, 1],
      1e-7,
      name,
    );
    if (expected.outliers) assert.deepEqual(fit.outliers, expected.outliers, name);
  }
  const clean = dispatch.fit(studies.fit[0].points, { exclude: [12] });
  assertNear([clean.coefficients, clean.residuals[12], clean.outliers], [[350, 7.2, 0.004], 100, []], 1e-7);
  assert.deepEqual(
    codes(
      dispatch.fit([
        [1, 1],
        [2, 4],
        [3, 5],
      ]),
    ),
    ["not-convex"],
  );
  assert.deepEqual(
    codes(
      dispatch.fit([
        [1, 1],
        [1, 2],
        [3, 5],
      ]),
    ),
    ["wrong-size"],
  );
});

test("ordinary scatter is seldom taken for a misprint", () => {
  const flagged = seeds(300).filter((seed) => {
    const random = seeded(seed);
    const noise = () => times(4, () => random.between(-10, 10)).reduce((a, b) => a + b);
    return (
      dispatch.fit(times(random.whole(6, 20), (k) => [100 + 20 * k, 900 + 150 * k + 2 * k * k + noise()])).outliers
        .length > 0
    );
  });
  assert.ok(flagged.length <= 0.02 * seeds(300).length, `${flagged.length} were flagged`);
});

test("a unit is most efficient where its heat rate meets its incremental one", () => {
  const { best, inFuel } = dispatch.characteristic(problemNamed("fuel-curves-850"), 2);
  assertNear([best.power, best.average], [Math.sqrt(78 / 0.00482), 7.97 + 2 * Math.sqrt(78 * 0.00482)], 1e-4);
  assert.equal(inFuel, true);
});

test("a λ that sends a unit with no maximum off the scale names that unit", () => {
  const problem = { demand: 40, units: [{ cost: [0, 10], max: 30 }, { cost: [0, 12] }] };
  const { rows } = dispatch.outputsAt(problem, [11, 13]);
  assert.deepEqual([rows[0].cutOff, rows[0].delivered, rows[1].cutOff], [[], 30, [1]]);
});

test("curves with a row's penalty factors pass through that row's free outputs", () => {
  const problem = problemNamed("three-unit-850-losses");
  const { lambda, power, penaltyFactor } = dispatch.solve(problem, { method: "penalty-factor" }).steps[0];
  for (const { unit, power: along, deliveredCost: cost } of dispatch.curves(problem, power, penaltyFactor).curves)
    assertNear(
      cost[0] + ((cost.at(-1) - cost[0]) * (power[unit] - along[0])) / (along.at(-1) - along[0]),
      lambda,
      1e-9,
      `G${unit + 1}`,
    );
});

test("the cost surface has the limits that cross it", () => {
  const problem = problemNamed("saadat-7-6");
  const { surface } = dispatch.costSurface(
    problem,
    [
      [425, 330, 220],
      [450, 325, 200],
    ],
    2,
  );
  const kinds = surface.limits.map(([x1, y1, x2, y2]) =>
    x1 === x2 ? `G1 ${x1}` : y1 === y2 ? `G2 ${y1}` : `G3 ${Math.round(975 - x2 - y2)}`,
  );
  assert.deepEqual(kinds, ["G1 450", "G3 225"]);
});
