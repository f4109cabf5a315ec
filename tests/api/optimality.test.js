import assert from "node:assert/strict";
import { test } from "node:test";
import loadHighs from "highs";
import {
  assertConditions,
  assertFeasible,
  assertNear,
  deliveredBy,
  linesOf,
  lossesOf,
  rangeOf,
  totalCost,
} from "./oracle.js";
import { awkwardSystem, seeded, sum, textbookProblem, times } from "./random.js";
import { dispatch, seeds } from "./support.js";

/** At either end, at a breakpoint, or anywhere between. */
function awkwardDemand(random, system, scale) {
  const ranges = system.units.map(rangeOf).map(([min, max]) => [min, Math.min(max, min + 500 * scale)]);
  const least = deliveredBy(
    system,
    ranges.map(([min]) => min),
  );
  const where = random.pick(["low", "high", "breakpoint", "between", "between", "between"]);
  if (where === "low") return least;
  const price = random.pick([8, 10, 12, 14]);
  const power = ranges.map(([min, max], i) => {
    if (where === "high") return max;
    if (where === "between") return random.between(min, max);
    const [, c1, c2 = 0] = system.units[i].cost ?? [0, linesOf(system.units[i].points)[0].slope];
    return c2 > 0 ? Math.max(min, Math.min(max, (price - c1) / (2 * c2))) : c1 < price ? max : min;
  });
  return Math.max(least, deliveredBy(system, power));
}

for (const losses of [false, true]) {
  test(`random problems ${losses ? "with" : "without"} losses meet the optimality conditions`, () => {
    for (const seed of seeds(4000)) {
      const random = seeded(seed);
      const { system, scale } = awkwardSystem(random, { losses });
      const problem = { ...system, demand: awkwardDemand(random, system, scale) };
      const result = dispatch.solve(problem);
      const label = `seed ${seed}`;
      // A negative price turns the losses concave, where a proof is not promised.
      const mayBeUnproved = losses && result.lambda < 0;
      assert.ok(mayBeUnproved || !result.search, `${label}: a convex problem needed a global search`);
      assert.ok(
        result.status === "optimal" || (mayBeUnproved && result.status === "feasible"),
        `${label}: ${result.status}`,
      );
      assertFeasible(problem, result, scale, label);
      // A global search proves its answer by a bound, not by the conditions.
      if (!result.search) assertConditions(problem, result, label);
    }
  });
}

test("hundreds of units, with many ties and corners, meet the optimality conditions", () => {
  for (const seed of seeds(300)) {
    const random = seeded(seed);
    const { system, scale } = awkwardSystem(random, { losses: false });
    const pool = times(random.pick([1, 5, 100]), () => awkwardSystem(random, { losses: false }))
      .filter((other) => other.scale === scale)
      .flatMap((other) => other.system.units)
      .concat(system.units);
    const units = times(random.whole(250, 700), () => random.pick(pool));
    const problem = { units, demand: awkwardDemand(random, { units }, scale) };
    const result = dispatch.solve(problem);
    assert.deepEqual([result.status, result.search], ["optimal", undefined], `seed ${seed}`);
    assertFeasible(problem, result, scale, `seed ${seed}`);
    assertConditions(problem, result, `seed ${seed}`);
  }
});

test("the load served at a given λ meets the same conditions", () => {
  for (const seed of seeds(1000)) {
    const random = seeded(seed);
    const { system, scale } = awkwardSystem(random, { losses: seed % 2 === 1 });
    for (const unit of system.units) unit.max ??= unit.min + 500 * scale;
    const problem = { ...system, lambda: random.pick([10, 12, random.between(1, 50)]) };
    const result = dispatch.solve(problem);
    assert.equal(result.status, "optimal", `seed ${seed}`);
    assertFeasible(problem, result, scale, `seed ${seed}`);
    assertConditions(problem, result, `seed ${seed}`);
  }
});

test("both ends of the stated range are served, and nothing beyond them", () => {
  for (const seed of seeds(1000)) {
    const { system, scale } = awkwardSystem(seeded(seed), { losses: seed % 4 > 0 });
    for (const unit of system.units) unit.max ??= unit.min + 500 * scale;
    const [low, high] = dispatch.solve({ ...system, demand: 0 }).deliverable;
    const problem = { ...system, demand: high };
    const peak = dispatch.solve(problem);
    assert.ok(
      peak.status === "optimal" || (peak.status === "feasible" && peak.lambda < 0),
      `seed ${seed}: ${peak.status}`,
    );
    assertFeasible(problem, peak, scale, `seed ${seed}`);
    // Delivered power is concave, so it is at its peak where no single unit can add to it.
    for (const [i, share] of lossesOf(system, peak.power)
      .incremental.map((loss) => 1 - loss)
      .entries()) {
      const [min, max] = rangeOf(system.units[i]);
      assert.ok(
        share * ((share > 0 ? max : min) - peak.power[i]) < 0.1 * scale,
        `seed ${seed}: unit ${i} could deliver more`,
      );
    }
    for (const demand of [low - 1e-3 * scale, high + 1e-3 * scale]) {
      assert.equal(dispatch.solve({ ...system, demand }).status, "infeasible", `seed ${seed}`);
    }
  }
});

/** The problem in HiGHS's LP format, with powers divided by `scale`, and one variable for each block. */
function linearProgram({ units, demand }, scale) {
  const blocks = units.flatMap((unit) => {
    const [min, max] = rangeOf(unit);
    if (max === min) return [];
    if (unit.points) return linesOf(unit.points).map(({ from, to, slope }) => ({ slope, bend: 0, width: to - from }));
    const [, c1, c2 = 0] = unit.cost;
    return [{ slope: c1 + 2 * c2 * min, bend: 2 * c2 * scale, width: Math.min(max - min, demand + scale) }];
  });
  const minimums = units.map((unit) => rangeOf(unit)[0]);
  const squares = blocks.flatMap(({ bend }, k) => (bend > 0 ? [`${bend} x${k}^2`] : []));
  const text = `Minimize\n cost: ${blocks.map(({ slope }, k) => `${slope < 0 ? "" : "+"}${slope} x${k}`).join(" ")}
    ${squares.length > 0 ? `+ [ ${squares.join(" + ")} ] / 2` : ""}
    Subject To\n balance: ${blocks.map((_, k) => `x${k}`).join(" + ")} = ${(demand - sum(minimums)) / scale}
    Bounds\n${blocks.map(({ width }, k) => ` 0 <= x${k} <= ${width / scale}`).join("\n")}\nEnd`;
  return { text, blocks: blocks.length, fixedCost: totalCost({ units }, minimums) };
}

test("the lossless cost matches HiGHS", async () => {
  const highs = await loadHighs();
  // Its quadratic solver gives up on a few degenerate problems. The count below bounds how many.
  const attempt = (text) => {
    try {
      return highs.solve(text, { output_flag: false, qp_iteration_limit: 5000 });
    } catch {
      return {};
    }
  };
  let compared = 0;
  const all = seeds(1500);
  for (const seed of all) {
    const random = seeded(seed);
    const { system, scale } = awkwardSystem(random, { kinds: ["quadratic", "quadratic", "linear", "points"] });
    const problem = { ...system, demand: awkwardDemand(random, system, scale) };
    const { text, blocks, fixedCost } = linearProgram(problem, scale);
    const peer = blocks > 0 ? attempt(text) : {};
    if (peer.Status !== "Optimal") continue;
    compared++;
    const expected = fixedCost + peer.ObjectiveValue * scale;
    assertNear(dispatch.solve(problem).cost, expected, 1e-6 * (Math.abs(expected) + 100 * scale), `seed ${seed}`);
  }
  assert.ok(compared > 0.9 * all.length, `HiGHS solved only ${compared}`);
});

test("on non-convex problems, the bound and the word optimal hold against a grid search", () => {
  const statuses = new Set();
  for (const seed of seeds(600)) {
    const random = seeded(seed);
    const units = times(2, () => ({
      cost: [0, random.between(-4, 14), random.between(-0.02, 0.02), random.between(-1e-4, 1e-4)],
      min: 10,
      max: 100,
    }));
    const cross = random.between(-1e-3, 1e-3);
    const losses = {
      B: [
        [random.between(0, 4e-4), cross],
        [cross, 0],
      ],
    };
    const problem = { units, losses, demand: random.between(25, 170) };
    const result = dispatch.solve(problem);
    statuses.add(result.status);
    assertFeasible(problem, result, 1, `seed ${seed}`);
    const costs = times(2001, (k) => 10 + (90 * k) / 2000)
      .map((first) => [first, (problem.demand + losses.B[0][0] * first ** 2 - first) / (1 - 2 * cross * first)])
      .filter(([, second]) => second >= 10 && second <= 100)
      .map((power) => totalCost(problem, power));
    const best = Math.min(...costs);
    assert.ok(result.lowerBound <= best + 1e-7, `seed ${seed}: the bound is above a feasible cost`);
    if (result.status === "optimal") assert.ok(result.cost <= best + 0.01, `seed ${seed}: called optimal, but is not`);
  }
  assert.ok(statuses.has("optimal"));
});

test("participation factors predict a small change of demand", () => {
  for (const seed of seeds(300)) {
    const problem = textbookProblem(seeded(seed), { losses: seed % 2 === 1, cubic: seed % 3 === 0 });
    const before = dispatch.solve(problem);
    if (before.status === "infeasible") continue;
    const after = dispatch.solve({ ...problem, demand: problem.demand + 1e-4 });
    assertNear(
      before.participation,
      after.power.map((power, i) => (power - before.power[i]) / 1e-4),
      1e-4,
      `seed ${seed}`,
    );
  }
});
