// The whole state is in the address, after the `#`, which a browser sends to no server.

export const FILES = ["program", "equations"] as const;
export const VIEWS = ["verdicts", "translations", "derivation", "rules", "runs"] as const;

export interface State {
  /** The program's file name, whose extension gives its language. */
  name: string;
  program: string;
  equations: string;
  /** In the program. It chooses the item that the views show. */
  cursor: number;
  file: (typeof FILES)[number];
  view: (typeof VIEWS)[number];
}

/** Chiral's own limit on a file. A short link could unpack to far more. */
const MOST_BYTES = 16 << 20;
const DELAY_MS = 400;
const UNSAVED = "chiral-unsaved";

async function pack(state: State): Promise<string> {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return "#1" + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function unpack(hash: string): Promise<string> {
  if (!hash.startsWith("#1")) {
    throw new Error("unknown version");
  }
  const bytes = Uint8Array.from(atob(hash.slice(2).replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, out) => ((size += chunk.length) > MOST_BYTES ? out.error("too long") : out.enqueue(chunk)),
  });
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
  ).text();
}

function parse(json: string): State {
  const { name, program, equations, cursor, file, view }: Record<string, unknown> = JSON.parse(json);
  if (
    typeof name !== "string" ||
    !/\.(lam|llam|sysl)$/.test(name) ||
    typeof program !== "string" ||
    typeof equations !== "string"
  ) {
    throw new Error("no program");
  }
  return {
    name,
    program,
    equations,
    cursor: typeof cursor === "number" ? Math.max(0, Math.trunc(cursor)) : 0,
    file: FILES.find((known) => known === file) ?? "program",
    view: VIEWS.find((known) => known === view) ?? "verdicts",
  };
}

/** Keeps the address up to date. */
export class Address {
  private timer?: number;
  private writing = Promise.resolve();
  private changes = 0;
  private saved = 0;

  constructor(private readonly current: () => State) {
    // Packing takes a moment that a reload does not leave.
    addEventListener("pagehide", () => {
      if (this.saved < this.changes) {
        storage()?.setItem(UNSAVED + location.hash, JSON.stringify(current()));
      }
    });
  }

  /** Undefined if the address holds no state. Rejects if it is damaged. */
  async read(): Promise<State | undefined> {
    clearTimeout(this.timer);
    this.saved = this.changes;
    const unsaved = storage()?.getItem(UNSAVED + location.hash);
    if (unsaved) {
      storage()?.removeItem(UNSAVED + location.hash);
      this.changed();
      return parse(unsaved);
    }
    return location.hash ? parse(await unpack(location.hash)) : undefined;
  }

  changed(): void {
    this.changes++;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.save(), DELAY_MS);
  }

  /** Writes the state as it is now. With `pushState`, Back returns to what was saved before. */
  save(how: "replaceState" | "pushState" = "replaceState"): Promise<void> {
    clearTimeout(this.timer);
    const [state, changes] = [this.current(), this.changes];
    return (this.writing = this.writing.then(async () => {
      history[how](null, "", await pack(state));
      this.saved = changes;
    }));
  }
}

/** A browser may refuse a page its storage. */
function storage(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}
