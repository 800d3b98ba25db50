import { count, element } from "../dom";
import type { Outcome } from "../protocol";
import { remark, standsFor, type View } from "./parts";

/** The page has no flags. */
const ADVICE_ON_FLAGS = /; --\w+ allows.*/;

/** Each `eval`, under each embedding. */
export const runs: View = async ({ subject, ask }) => {
  const evaluations = await ask("runs");
  if (!evaluations?.[0]) {
    const what = subject.name.endsWith(".sysl") ? "a closed command" : "a line such as `eval 1 + 2`";
    return evaluations && [remark(`There is nothing to run. Add ${what}.`)];
  }
  return evaluations.map((evaluation) =>
    element(
      "section",
      { class: "run" },
      element("pre", { ...standsFor(evaluation), tabindex: "0" }, subject.text.slice(evaluation.from, evaluation.to)),
      element("dl", {}, evaluation.outcomes.flatMap(outcome)),
    ),
  );
};

function outcome({ discipline, result, printed, steps }: Outcome): HTMLElement[] {
  return [
    element("dt", {}, discipline),
    element(
      "dd",
      {},
      element("b", {}, result.replace(ADVICE_ON_FLAGS, "")),
      printed.length > 0 && element("div", { class: "printed" }, `prints ${printed.join(", ")}`),
    ),
    element("dd", { class: "steps" }, count(steps, "step")),
  ];
}
