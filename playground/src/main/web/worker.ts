import { answer } from "chiral:compiled";
import type { Reply, Request } from "./protocol";

const TOO_DEEP =
  "This is nested too deeply for the browser's stack. Split it into smaller definitions, or use the command line, " +
  "which takes 20,000 levels.";

/** Browsers differ in what they throw, and the parser wraps it. */
function isOverflow(thrown: unknown): boolean {
  return thrown instanceof Error && (/call stack|too much recursion/i.test(thrown.message) || isOverflow(thrown.cause));
}

function reply(request: Request): Reply {
  try {
    return { kind: "answer", json: answer(JSON.stringify(request)) };
  } catch (thrown) {
    console.debug(thrown);
    return { kind: "failure", message: isOverflow(thrown) ? TOO_DEEP : `Chiral failed in the browser: ${thrown}` };
  }
}

onmessage = (event: MessageEvent<Request>) => postMessage(reply(event.data));
postMessage({ kind: "ready" } satisfies Reply);
