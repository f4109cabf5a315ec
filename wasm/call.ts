import type { Reply } from "./types.ts";

/** Runs a call of the core. If it cannot be run, the reply is `blank` with a message. */
export type Call = <Result extends Reply>(name: string, args: object, blank?: Partial<Result>) => Result;
