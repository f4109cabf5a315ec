import type { Call } from "./call.ts";
import { answerKey, markClass } from "./files/class-list.ts";
import { read } from "./files/read.ts";
import type { Bytes } from "./files/text.ts";
import type * as Marking from "./marking-types.ts";
import type { ParsedMatrix, Reading, ReadOptions, ShapedLosses } from "./reading-types.ts";
import { type Studies, studiesOn } from "./studies.ts";
import type * as Teaching from "./teaching-types.ts";
import type { Options, Problem, Reply } from "./types.ts";

/** Each call takes and returns plain data, and reports bad input in `messages` rather than throwing. */
export interface Calculator extends Studies {
  /** Marks a final answer, and diagnoses it if it is wrong. */
  check(
    problem: Problem,
    answer: Marking.Answer,
    options?: { tolerances?: Marking.Tolerances },
  ): Marking.AnswerMarks & Reply;
  /** Marks a table of the method that the options name, and finds its first slip. */
  checkSteps(problem: Problem, steps: Marking.TypedStep[], options: Options): Marking.StepsMarks & Reply;
  /** One student's version of the problem's exercise. */
  variant(problem: Problem, student?: string): Marking.VariantReply;
  /** Marks a student's work on their version of the exercise. */
  mark(problem: Problem, student: string, work: Marking.Work): Marking.Marks;
  answerKey(problem: Problem, students: string[]): Marking.AnswerKey;
  /** Marks a CSV file with one row for each student, under the answer key's headings, or a list of such files. */
  markClass(problem: Problem, file: Bytes | Bytes[]): Marking.ClassMarks;
  /** A problem from a file or from pasted text. The kind is told from the content, not from the name. */
  read(file: Bytes, fileName?: string, options?: ReadOptions): Promise<Reading>;
  /** The taught methods, and whether each applies to the problem. */
  methods(problem?: Problem, options?: Pick<Options, "notation">): Teaching.Methods;
  /** Runs every taught method from its default start. */
  compare(problem: Problem, options?: Pick<Options, "tolerance">): Teaching.Comparison;
  /** The problem, its Lagrangian and its optimality conditions, written out with its numbers. */
  setup(problem: Problem, options?: Pick<Options, "notation">): Teaching.Setup;
  /** The outputs, losses and mismatch at each λ. */
  outputsAt(problem: Problem, lambdas: number[]): Teaching.Rows;
  /** Each unit's incremental-cost curve, with the other units at `power`, or with the penalty factors held. */
  curves(problem: Problem, power: number[], penaltyFactors?: number[]): Teaching.Curves;
  /** For three units without losses: the cost around a path of dispatches, with `dependent` balancing. */
  costSurface(problem: Problem, path: number[][], dependent: number): Teaching.CostSurface;
  /** Numbers as one person typed them. */
  parseNumbers(texts: string[]): Teaching.ParsedNumbers;
  parseCurve(text: string): Teaching.ParsedCurve;
  parseLosses(text: string, units: number): Teaching.ParsedLosses;
  /** A matrix in MATLAB or NumPy syntax. */
  parseMatrix(text: string): ParsedMatrix;
  /** Loss coefficients from rows that are square, triangular, a diagonal, or bordered by B0/2 and B00. */
  shapeLosses(rows: (number | null)[][], units: number): ShapedLosses;
}

const isPlainObject = (value: unknown): value is object => (value as object | undefined)?.constructor === Object;

export function calculatorOn(call: Call): Calculator {
  const calculator: Calculator = {
    check: (problem, answer, options) =>
      call<Marking.AnswerMarks & Reply>("check", { problem, answer, options }, { correct: false, findings: [] }),
    checkSteps: (problem, steps, options) =>
      call<Marking.StepsMarks & Reply>(
        "checkSteps",
        { problem, steps, options },
        { correct: false, verdicts: [], firstError: null },
      ),
    variant: (problem, student) => call("variant", { problem, student }),
    mark: (problem, student, work) =>
      call<Marking.Marks>("mark", { problem, student, work }, { correct: false, score: 0 }),
    answerKey: (problem, students) => answerKey(calculator, problem, students),
    markClass: (problem, file) => markClass(calculator, problem, file),
    // The name is not needed, so options that are given in its place are still honoured.
    read: (file, fileName, options) =>
      read(calculator, call, file, options ?? (isPlainObject(fileName) ? fileName : undefined)),
    parseMatrix: (text) => call("parseMatrix", { text }),
    shapeLosses: (rows, units) => call("shapeLosses", { rows, units }),
    ...studiesOn(call),
    methods: (problem, options) => call<Teaching.Methods>("methods", { problem, options }, { methods: [] }),
    compare: (problem, options) => call("compare", { problem, options }),
    setup: (problem, options) => call("setup", { problem, options }),
    outputsAt: (problem, lambdas) => call("outputsAt", { problem, lambdas }),
    curves: (problem, power, penaltyFactors) => call("curves", { problem, power, penaltyFactors }),
    costSurface: (problem, path, dependent) => call("costSurface", { problem, path, dependent }),
    parseNumbers: (texts) => call<Teaching.ParsedNumbers>("parseNumbers", { texts }, { numbers: [] }),
    parseCurve: (text) => call("parseCurve", { text }),
    parseLosses: (text, units) => call("parseLosses", { text, units }),
  };
  return calculator;
}
