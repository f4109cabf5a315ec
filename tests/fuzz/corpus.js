// Writes each fuzzer's first inputs, from the fixtures, into the folder that is named.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const fixture = (path) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url));
const formulas = Object.values(JSON.parse(fixture("cases/formulas.json"))).filter(Array.isArray);
const PROSE = `H1 = 7P1 + 0.001P1^2 MBtu/h
H2 = 8P2 + 0.002P2^2 Btu/h
Unit 1 burns coal, at 1.1 $/MBtu, and the second unit burns oil. Oil costs Rs. 2 per million Btu.
The maximum and minimum loads on each unit are 125 and 20 MW. Find the sharing of a load of 60 MW.
If 100 MW is transmitted from plant 1, the loss is 10 MW. Neglect the limits.`;
const inputs = {
  formula: formulas.flat().map(([text]) => text),
  statement: [...["typed/pasted-from-pdf.txt", "typed/pasted-latex.txt"].map(fixture), PROSE],
  matlab: ["typed/course-script.m", "networks/five_bus.m"].map(fixture),
};
for (const [reader, texts] of Object.entries(inputs)) {
  mkdirSync(`${process.argv[2]}/${reader}`, { recursive: true });
  for (const [k, text] of texts.entries()) writeFileSync(`${process.argv[2]}/${reader}/${k}`, text);
}
