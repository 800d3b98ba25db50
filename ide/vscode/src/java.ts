import { execFile } from "node:child_process";
import { join } from "node:path";

const OLDEST = 17;

/** Why Chiral cannot start, and what to do about it. */
export class NoJava extends Error {
  constructor(reason: string) {
    super(
      `Chiral needs Java ${OLDEST} or later, but ${reason}. ` +
        "Install a JDK, or give the path of its java program in the setting chiral.java.",
    );
  }
}

/** The absolute path of the Java that the setting names, or else JAVA_HOME, or else the PATH. */
export async function findJava(setting: string, env: NodeJS.ProcessEnv): Promise<string> {
  const java = setting || (env.JAVA_HOME ? join(env.JAVA_HOME, "bin", "java") : "java");
  const properties = await new Promise<string>((resolve, reject) =>
    // Windows looks for a program in the current folder first, so that must not be one of the user's.
    execFile(java, ["-XshowSettings:properties", "-version"], { env, cwd: __dirname }, (error, _, listed) =>
      error ? reject(new NoJava(`"${java}" could not be started`)) : resolve(listed),
    ),
  );
  const version = /java\.specification\.version = (\S+)/.exec(properties)?.[1];
  const home = /java\.home = (.+)/.exec(properties)?.[1];
  if (!version || !home) {
    throw new NoJava(`"${java}" is not Java`);
  }
  if (Number(version) < OLDEST) {
    throw new NoJava(`"${java}" is Java ${version}`);
  }
  return join(home, "bin", "java");
}
