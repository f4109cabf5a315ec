import packed from "solver:binary";

let compiled: Promise<WebAssembly.Module> | undefined;

function packedBytes(): Uint8Array<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return bytes;
}

/** The platform's own inflating is several times faster than a script's, on its first run. */
async function compile(): Promise<WebAssembly.Module> {
  const { readable, writable } = new DecompressionStream("deflate");
  const writer = writable.getWriter();
  const [binary] = await Promise.all([
    new Response(readable).arrayBuffer(),
    writer.write(packedBytes()),
    writer.close(),
  ]);
  return WebAssembly.compile(binary);
}

/** Compiles the solver once, however many calculators ask for it. */
export function compiledSolver(): Promise<WebAssembly.Module> {
  compiled ??= compile();
  return compiled;
}
