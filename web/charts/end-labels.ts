// Names written at the right ends of curves.
import { group, label, type Mark, type Pair } from "./marks.ts";

export interface EndLabel {
  at: Pair;
  name: string;
  colour: string;
}

const LINE_HEIGHT = 14;
const NEAR = 50;

export const shortName = (name: string): string => name.replace(/^(.{14}).{2,}$/u, "$1…");

/** Where curves end close together, the upper names move up. */
export const endLabels =
  (labels: EndLabel[]): Mark =>
  (scales) => {
    const placed: Pair[] = [];
    const marks = labels
      .toSorted((a, b) => a.at[1] - b.at[1])
      .map(({ at, name, colour }) => {
        const [x, y] = [scales.x(at[0]), scales.y(at[1])];
        const below = placed.filter(([other]) => Math.abs(other - x) < NEAR);
        const free = Math.min(y, ...below.map(([, other]) => other - LINE_HEIGHT));
        placed.push([x, free]);
        return label(at, name, { colour, anchor: "start", bold: true, shift: [8, free - y] });
      });
    return group(marks)(scales);
  };
