import assert from "node:assert/strict";
import { test } from "node:test";
import { times } from "./random.js";
import { codes, dispatch, problemNamed } from "./support.js";

const vary = [
  { path: "demand", min: 500, max: 1100 },
  { path: "units[0].cost[1]", min: 38, max: 44, step: 0.5 },
];
const setAs = (exercise, name = "das-850-limits") => ({ ...problemNamed(name), exercise });
const ids = times(60, (k) => `s${k}`);

test("a student's numbers are pinned, and do not depend on how the id is written", () => {
  const values = (id, seed) => dispatch.variant(setAs({ vary, seed }), id).variant.values;
  assert.deepEqual(
    [values("ada"), values("42"), values("ada", "week 2")],
    [
      [500, 39.5],
      [600, 38],
      [760, 43.5],
    ],
  );
  assert.deepEqual([values(" ADA "), values("0042")], [values("ada"), values("42")]);
});

test("variants are round, feasible and different, and can keep the same limits binding", () => {
  for (const keepLimits of [false, true]) {
    const variants = ids.map((id) => dispatch.variant(setAs({ vary, keepLimits }), id).variant);
    const results = variants.map(({ problem }) => dispatch.solve(problem));
    assert.ok(results.every(({ status }) => status === "optimal"));
    assert.ok(
      variants.every(
        ({ problem }) => problem.demand % 20 === 0 && problem.units[0].cost[1] % 0.5 === 0 && !problem.exercise,
      ),
    );
    assert.ok(new Set(variants.map(({ values }) => String(values))).size > 30);
    assert.equal(new Set(results.map(({ limit }) => String(limit))).size === 1, keepLimits);
  }
});

test("an entry of B varies together with its mirror", () => {
  const { B } = dispatch.variant(
    setAs({ vary: [{ path: "losses.B[0][1]", min: 0.001, max: 0.005 }] }, "saadat-7-8"),
    "a",
  ).variant.problem.losses;
  assert.ok(B[0][1] === B[1][0] && B[0][1] <= 0.005);
});

test("ranges that cannot work are reported", () => {
  assert.deepEqual(codes(dispatch.variant(setAs({ vary: [{ path: "units[7].max", min: 1, max: 2 }] }), "a")), [
    "unknown-path",
  ]);
  const hopeless = dispatch.variant(setAs({ vary: [{ path: "demand", min: 2000, max: 3000 }] }), "a");
  assert.deepEqual([codes(hopeless), hopeless.variant.problem.demand], [["no-variant"], 850]);
});

test("the answer key earns full marks, by every method", () => {
  for (const { id: method } of dispatch.methods().methods) {
    const problem = setAs(
      { vary: [{ path: "demand", min: 600, max: 900 }], rows: 3, options: { method } },
      method === "merit-order" ? "piecewise-linear-900" : undefined,
    );
    const { students, messages } = dispatch.markClass(problem, dispatch.answerKey(problem, ids.slice(0, 10)).csv);
    assert.deepEqual([students.map(({ score }) => score), messages], [times(10, () => 1), []], method);
  }
});

test("a class's file is marked as a European spreadsheet saves it, and ids stay text", () => {
  const file =
    "Homework 3\r\n\r\nName;Student ID;P1 (MW);G2;p_3;λ\r\nAda;=1+1;271,21;350;228,79;122,36\r\nBo;7;258,67;350;218,33;\r\nCy;;1;2;3;4\r\n";
  const { students, csv, messages } = dispatch.markClass(setAs({}), Buffer.from(`\uFEFF${file}`, "utf16le"));
  assert.deepEqual(
    students.map(({ id, score }) => [id, score]),
    [
      ["=1+1", 1],
      ["7", 0.25],
    ],
  );
  assert.match(csv, /"'=1\+1",100.0,yes/);
  assert.match(csv, /7,25.0,no,"clamped-without-redispatch/);
  assert.deepEqual(
    messages.map(({ text }) => text),
    ["These columns were not marked: Name.", "Row 6 was not marked: it has no id."],
  );
});

const withTable = setAs(
  { ask: ["power"], rows: 2, options: { method: "lambda-newton", lambdas: [9] } },
  "three-unit-850-losses",
);
const best = dispatch.solve(withTable);

test("a table earns full marks only from the start that is set, and none for junk", () => {
  const score = (steps) => dispatch.mark(withTable, "", { answer: { power: best.power }, steps });
  const { rows } = dispatch.variant(withTable).variant.table;
  assert.equal(score(rows.map(({ lambda, power, loss, mismatch }) => ({ lambda, power, loss, mismatch }))).score, 1);
  const copied = score(times(2, () => ({ lambda: best.lambda, power: best.power, loss: best.loss, mismatch: "0.00" })));
  assert.deepEqual([copied.score, codes(copied)], [0.75, ["other-start"]]);
  assert.equal(
    score(times(2, () => ({ lambda: "1.0", power: ["1.0", "1.0", "1.0"], loss: "0.0", mismatch: "1.0" }))).score,
    0.5,
  );
});

test("a finding that quotes the optimum has a hint that does not", () => {
  const { findings } = dispatch.check(withTable, { power: ["500", "250", "116.1"], cost: "8000" });
  const said = (key) => findings.map((finding) => finding[key] ?? finding.text).join(" ");
  assert.match(said("text"), /Shift about 50 MW.*8344\.59/);
  assert.doesNotMatch(said("hint"), /about 50 MW|8344/);
});

test("marking a class names missing columns and repeated ids, and takes several files", () => {
  const file = (id) => `id,P1,P2,P3\n${id},${best.power.join()}`;
  const marks = dispatch.markClass(withTable, file("ada"));
  assert.match(marks.messages[0].text, /also asks for.*row 1 lambda.*row 2 mismatch/);
  const several = dispatch.markClass(setAs({ ask: ["power"] }, "three-unit-850-losses"), [
    file("ada"),
    "?",
    file("bo"),
    file("Ada"),
  ]);
  assert.deepEqual(
    several.students.map(({ id, score }) => `${id} ${score}`),
    ["ada 1", "bo 1", "Ada 1"],
  );
  assert.match(several.messages.map(({ text }) => text).join("\n"), /^File 2: No header.*\n.*more than one row.*Ada/);
});

test("the key says when students share their numbers", () => {
  const few = setAs({ vary: [{ path: "demand", min: 800, max: 900, step: 50 }] });
  assert.match(dispatch.answerKey(few, ids).messages[0].text, /60 students get only 3 different/);
});

test("a range of one value gives that value", () => {
  for (const value of [850, 777.7, 900])
    assert.deepEqual(
      dispatch.variant(setAs({ vary: [{ path: "demand", min: value, max: value }] }), "ada").variant.values,
      [value],
    );
});

test("two spellings of one id have one key, and are pointed out in a class's file", () => {
  const exercise = { demand: 80, units: [{ cost: [0, 22, 0.05] }], exercise: { ask: ["cost"] } };
  const keys = ["007", " 7", "Ada", "ADA"].map((id) => dispatch.variant(exercise, id).variant.studentKey);
  assert.deepEqual(keys, ["7", "7", "ada", "ada"]);
  const { messages } = dispatch.markClass(exercise, "id,cost\n007,2080\n70,2080\n7,2080");
  assert.match(messages.find(({ code }) => code === "repeated-id").text, /marked: 7\.$/);
});

test("a class's file is marked by the students' own ids, and a row with other numbers is pointed out", () => {
  const units = [{ cost: [0, 22, 0.05] }];
  const varied = (seed) => ({
    demand: 80,
    units,
    exercise: { ask: ["cost"], seed, vary: [{ path: "demand", min: 50, max: 950 }] },
  });
  const { cost } = dispatch.solve(dispatch.variant(varied("a"), "2023").variant.problem);
  for (const file of [`ID,Student ID,cost\n1,2023,${cost}`, `Student name,Student number,cost\nAda,2023,${cost}`]) {
    const marks = dispatch.markClass(varied("a"), file);
    assert.deepEqual([marks.students[0].id, marks.students[0].score], ["2023", 1]);
    assert.ok(codes(marks).includes("id-column"));
  }
  const { csv } = dispatch.answerKey(varied("a"), ["2023"]);
  assert.deepEqual(codes(dispatch.markClass(varied("a"), csv)), []);
  assert.deepEqual(codes(dispatch.markClass(varied("b"), csv)), ["other-variant"]);
  assert.deepEqual(codes(dispatch.markClass(varied("a"), `id,cost\n2023.0,${cost}`)), ["other-variant"]);
});

test("a stray quote loses no student, and a separator that was inferred is told", () => {
  const exercise = { demand: 80, units: [{ cost: [0, 22, 0.05] }], exercise: { ask: ["cost"] } };
  const { students } = dispatch.markClass(exercise, 'id,cost,note\na,2080,"exact" method\nb,2080,x');
  assert.deepEqual(
    students.map(({ id, score }) => `${id} ${score}`),
    ["a 1", "b 1"],
  );
  assert.match(dispatch.markClass(exercise, "id;cost;lambda\na;2080,5;9.148").csv, /9\.148” is read as 9148/);
});
