// Plain data as an array of numbers and a list of texts. Each value is a tag, then:
//   null: nothing      flag: 0 or 1      number: itself      text: its index
//   numbers: a count and the numbers      list: a count and the values      object: a count, and text index + value pairs
//   overlong: the count of a list that is past its limit, so that the core can refuse it uncopied
// bindings.cpp is the other side.

const NULL = 0;
const FLAG = 1;
const NUMBER = 2;
const TEXT = 3;
const NUMBERS = 4;
const LIST = 5;
const OBJECT = 6;
const OVERLONG = 7;

const MAX_CELLS = 8_000_000;
const MAX_CHARACTERS = 40_000_000;
const MAX_DEPTH = 32;

export interface Tape {
  cells: Float64Array;
  /** UTF-8, each text ended by a zero byte. */
  texts: Uint8Array;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
/** Allocating costs more than filling, so the array is kept between calls, unless it has grown large. */
let scratch = new Float64Array(1024);
const MOST_KEPT = 1_000_000;

/** Where one `items[0]` meets lists of numbers and of objects, V8 turns the caller's numbers into slow boxed ones. */
const firstOf = (items: ArrayLike<unknown>): unknown => Array.prototype.at.call(items, 0);

class Writer {
  cells = scratch;
  size = 0;
  characters = 0;
  readonly texts = new Map<string, number>();
  private readonly lastKeys: string[] = [];
  private readonly lastIndices: number[] = [];

  constructor(private readonly longestLists: ReadonlyMap<string, number>) {}

  private reserve(count: number): void {
    const needed = this.size + count;
    if (needed <= this.cells.length) return;
    if (needed > MAX_CELLS) throw new RangeError(`it is larger than the limit of ${MAX_CELLS} numbers`);
    const grown = new Float64Array(Math.min(MAX_CELLS, 2 * needed));
    grown.set(this.cells);
    this.cells = grown;
    if (grown.length <= MOST_KEPT) scratch = grown;
  }

  private put(tag: number, payload: number): void {
    this.reserve(2);
    this.cells[this.size++] = tag;
    this.cells[this.size++] = payload;
  }

  private indexOf(text: string): number {
    let index = this.texts.get(text);
    if (index === undefined) {
      this.characters += text.length;
      if (this.characters > MAX_CHARACTERS)
        throw new RangeError(`it is larger than the limit of ${MAX_CHARACTERS} characters`);
      index = this.texts.size;
      this.texts.set(text, index);
    }
    return index;
  }

  write(value: unknown, depth: number): void {
    if (typeof value === "number") this.put(NUMBER, value);
    else if (typeof value === "boolean") this.put(FLAG, Number(value));
    else if (value === null || value === undefined) {
      this.reserve(1);
      this.cells[this.size++] = NULL;
    } else if (typeof value !== "object")
      this.put(
        TEXT,
        this.indexOf(
          typeof value === "string" ? value : typeof value === "bigint" ? `${value}n` : `(a ${typeof value})`,
        ),
      );
    else if (depth > MAX_DEPTH)
      throw new RangeError(`it refers to itself, or is nested deeper than the limit of ${MAX_DEPTH}`);
    else if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value))
      this.writeList(value as ArrayLike<unknown>, depth);
    else this.writeObject(value as Record<string, unknown>, depth);
  }

  private writeList(items: ArrayLike<unknown>, depth: number): void {
    const { length } = items;
    this.reserve(2 + length);
    if (length === 0 || (typeof firstOf(items) === "number" && this.wroteNumbers(items))) {
      this.put(NUMBERS, length);
      this.size += length;
      return;
    }
    this.put(LIST, length);
    for (let k = 0; k < length; k++) this.write(items[k], depth + 1);
  }

  /** After the place of their tag and count. */
  private wroteNumbers(items: ArrayLike<unknown>): boolean {
    const { cells, size } = this;
    for (let k = 0; k < items.length; k++) {
      const item = items[k];
      if (typeof item !== "number") return false;
      cells[size + 2 + k] = item;
    }
    return true;
  }

  /** The rows of a list have the same keys, and comparing a key is faster than looking it up. */
  private indexOfKey(key: string, place: number): number {
    if (this.lastKeys[place] !== key) {
      this.lastKeys[place] = key;
      this.lastIndices[place] = this.indexOf(key);
    }
    return this.lastIndices[place] as number;
  }

  private writeObject(object: Record<string, unknown>, depth: number): void {
    const keys = Object.keys(object);
    this.put(OBJECT, keys.length);
    for (let k = 0; k < keys.length; k++) {
      const key = keys[k] as string;
      const value = object[key];
      this.reserve(1);
      this.cells[this.size++] = this.indexOfKey(key, k);
      if (typeof value === "number") this.put(NUMBER, value);
      else if (this.isOverlong(key, value)) this.put(OVERLONG, value.length);
      else this.write(value, depth + 1);
    }
  }

  private isOverlong(key: string, value: unknown): value is unknown[] {
    if (!Array.isArray(value)) return false;
    const first = firstOf(value);
    const holdsRows = typeof first === "object" && first !== null;
    return holdsRows && value.length > (this.longestLists.get(key) ?? MAX_CELLS);
  }
}

/** Throws a RangeError past a limit. The cells are good until the next call. */
export function encode(value: unknown, longestLists: ReadonlyMap<string, number> = new Map()): Tape {
  const writer = new Writer(longestLists);
  writer.write(value, 0);
  let texts = "";
  for (const text of writer.texts.keys()) texts += `${text.replaceAll("\0", "\uFFFD")}\0`;
  return { cells: writer.cells.subarray(0, writer.size), texts: encoder.encode(texts) };
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value + 0 : null);

class Reader {
  private at = 0;

  constructor(
    private readonly cells: Float64Array,
    private readonly texts: string[],
  ) {}

  private whole(): number {
    return (this.cells[this.at++] as number) | 0;
  }

  read(): unknown {
    switch (this.whole()) {
      case FLAG:
        return this.whole() === 1;
      case NUMBER:
        return finite(this.cells[this.at++] as number);
      case TEXT:
        return this.texts[this.whole()];
      case NUMBERS:
        return this.readNumbers(this.whole());
      case LIST: {
        const items = new Array(this.whole());
        for (let k = 0; k < items.length; k++) items[k] = this.read();
        return items;
      }
      case OBJECT: {
        const object: Record<string, unknown> = {};
        for (let count = this.whole(); count > 0; count--) object[this.texts[this.whole()] as string] = this.read();
        return object;
      }
      default:
        return null;
    }
  }

  /** A loop of its own, so that the engine keeps the numbers unboxed. */
  private readNumbers(count: number): (number | null)[] {
    const { cells, at } = this;
    const numbers = new Array(count);
    for (let k = 0; k < count; k++) {
      const value = cells[at + k] as number;
      if (Number.isFinite(value)) numbers[k] = value + 0;
      else numbers[k] = null;
    }
    this.at += count;
    return numbers;
  }
}

/** A number that is not finite becomes null, as it would in JSON. */
export function decode({ cells, texts }: Tape): unknown {
  return new Reader(cells, decoder.decode(texts).split("\0")).read();
}
