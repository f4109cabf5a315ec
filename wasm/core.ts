import loader, { type Bindings } from "solver:loader";
import type { Call } from "./call.ts";
import { decode, encode, type Tape } from "./tape.ts";
import type { Message, Reply } from "./types.ts";

function failure(code: string, text: string, error: unknown): Message[] {
  return [
    {
      severity: "error",
      code,
      path: "",
      text: `${text}: ${error instanceof Error ? error.message : "unknown cause"}.`,
    },
  ];
}

function run(bindings: Bindings, name: string, { cells, texts }: Tape): unknown {
  bindings.reserve(cells.length, texts.length);
  bindings.cells().set(cells);
  bindings.texts().set(texts);
  bindings.call(name);
  return decode({ cells: bindings.cells(), texts: bindings.texts() });
}

/** How far a long search has got. A bound is infinite until it is known. */
export interface Progress {
  fraction: number;
  lower: number;
  upper: number;
}

export async function startCore(module: WebAssembly.Module, onProgress?: (progress: Progress) => void): Promise<Call> {
  const bindings = await new Promise<Bindings>((resolve, reject) => {
    loader()({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  if (onProgress) bindings.listen((fraction, lower, upper) => onProgress({ fraction, lower, upper }));
  const longestLists = new Map(Object.entries(run(bindings, "longestLists", encode({})) as Record<string, number>));
  return <Result extends Reply>(name: string, args: object, blank?: Partial<Result>): Result => {
    let tape: Tape;
    try {
      tape = encode(args, longestLists);
    } catch (error) {
      return { ...blank, messages: failure("unreadable", "The input cannot be read", error) } as Result;
    }
    try {
      return run(bindings, name, tape) as Result;
    } catch (error) {
      return {
        ...blank,
        messages: failure("internal", "The solver failed, perhaps for lack of memory", error),
      } as Result;
    }
  };
}
