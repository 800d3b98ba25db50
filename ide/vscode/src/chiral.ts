import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export const COMMANDS = ["compare", "rules", "run"] as const;
export type Command = (typeof COMMANDS)[number];

/** A text in an editor. One that was never saved has no path. */
export interface Program {
  language: string;
  text: string;
  path?: string;
}

const BUILT_IN = ["cbv", "cbn"];
const JAVA_OPTIONS = ["-XX:+UseSerialGC", "-XX:MaxRAMPercentage=75", "-XX:-UsePerfData", "-Dfile.encoding=UTF-8"];

/** The command line, as a Java and the jar that the extension holds. No shell ever sees its arguments. */
export class Chiral {
  constructor(
    private readonly java: string,
    private readonly jar: string,
  ) {}

  /** How to start a command. Java decodes file names by the locale, and takes one that is unset for ASCII. */
  process(words: string[]) {
    const locale = process.env.LC_ALL || process.env.LC_CTYPE || process.env.LANG || "C";
    const unicode = process.platform === "linux" && /^(C|POSIX)$|utf/i.test(locale) ? { LC_ALL: "C.UTF-8" } : {};
    return {
      command: this.java,
      args: [...JAVA_OPTIONS, "-jar", this.jar, ...words],
      options: { env: { ...process.env, ...unicode } },
    };
  }

  /** All that a command prints, whether or not it accepts the program. */
  report(command: Command, program: Program, signal?: AbortSignal): Promise<string> {
    const { command: java, args, options } = this.process([command, "--color=never", ...operands(command, program)]);
    const child = spawn(java, args, { ...options, cwd: program.path && dirname(program.path), signal });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => (output += text));
    }
    // A command that does not read its input closes it.
    child.stdin.on("error", () => {}).end(program.path ? "" : program.text);
    return new Promise((resolve, reject) => child.on("error", reject).on("close", () => resolve(output)));
  }
}

function operands(command: Command, program: Program): string[] {
  if (command !== "rules") {
    return ["--language", program.language, program.path ? `./${basename(program.path)}` : "-"];
  }
  return program.language === "emb"
    ? [`./${basename(program.path ?? "")}`]
    : ["--language", program.language, ...ownEmbedding(program)];
}

/** The option for the embedding that a program names. With none, the rules are those of both built-in ones. */
function ownEmbedding({ text, path }: Program): string[] {
  const name = /^[ \t]*(?:infer\s+)?embedding\s+((?:[\p{L}\p{M}\p{N}_']|-(?!-))+)/mu.exec(text)?.[1];
  if (!name) {
    return [];
  }
  const beside = !BUILT_IN.includes(name) && path && existsSync(join(dirname(path), `${name}.emb`));
  return [`--embedding=${beside ? `./${name}.emb` : name}`];
}
