import type { Calculator, ParsedNumber } from "../../wasm/api.ts";

interface Known {
  number: ParsedNumber;
  /** Which decimal signs the text shows: 1 for a point, 2 for a comma, 3 for both. */
  shows: number;
}

/**
 * Parses cells together, since one cell's 7,92 settles what another's 1,250 means. A keystroke changes one cell among
 * thousands, so the others are parsed again only if it changes which decimal signs are in use.
 */
export class NumberMemory {
  private known = new Map<string, Known>();
  private shown = 0;

  constructor(private readonly calculator: Calculator) {}

  /** Forgets all other texts. */
  learn(texts: Set<string>): void {
    const kept = new Map<string, Known>();
    const witnesses = new Map<number, string>();
    const fresh: string[] = [];
    for (const text of texts) {
      const known = this.known.get(text);
      if (known) {
        kept.set(text, known);
        witnesses.set(known.shows, text);
      } else fresh.push(text);
    }
    const [before, hasKept] = [this.shown, kept.size > 0];
    this.known = kept;
    this.parse([...witnesses.values(), ...fresh]);
    if (hasKept && this.shown !== before) this.parse([...texts]);
  }

  numberOf(text: string): ParsedNumber {
    return this.known.get(text)?.number ?? { error: "This cannot be read." };
  }

  private parse(texts: string[]): void {
    const { numbers, showsPoint, showsComma } = this.calculator.parseNumbers(texts);
    const [points, commas] = [new Set(showsPoint), new Set(showsComma)];
    this.shown = 0;
    for (const [k, number] of numbers.entries()) {
      const shows = Number(points.has(k)) + 2 * Number(commas.has(k));
      this.known.set(texts[k] as string, { number, shows });
      this.shown |= shows;
    }
  }
}
