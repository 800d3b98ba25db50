import { button, type Child, element, fill, prose } from "../dom";
import type { Step } from "../protocol";
import { NO_ITEM, remark, standsFor, type View } from "./parts";

const SMALLEST = 0.8;
const CUT = "The derivation is cut here.";

/** The current item's proof trees. A step in a derived rule opens into its steps in System L. */
export const derivation: View = async ({ current, ask }) => {
  const all = current ? await ask("derivations", current) : [];
  if (!all?.[0]) {
    return all && [remark(NO_ITEM)];
  }
  return [
    ...all.flatMap(({ discipline, root }) => section(discipline, root)),
    element(
      "p",
      { class: "remark" },
      ["The checker's ", element("span", { class: "input" }, "inputs"), " are red, and its "],
      [element("span", { class: "output" }, "outputs"), " blue."],
      all[0].root.core && " Choose the name of a rule to see its steps in System L.",
    ),
  ];
};

/** Shrinks a wide tree as far as it stays legible, and shows its root, which is at the middle of its foot. */
export function fit(frame: HTMLElement): void {
  const scale = Math.max(SMALLEST, (frame.clientWidth - 4) / frame.scrollWidth);
  if (frame.scrollWidth > frame.clientWidth) {
    frame.querySelector<HTMLElement>(".step")?.style.setProperty("zoom", String(scale));
  }
  frame.scrollTo((frame.scrollWidth - frame.clientWidth) / 2, frame.scrollHeight);
}

function section(discipline: string, root: Step): Child[] {
  const opened = element("div", {
    class: "outline",
    tabindex: "0",
    role: "group",
    "aria-label": "In System L",
    hidden: "",
  });
  const drawn = element("div", { class: "proof-tree", tabindex: "0", role: "group", "aria-label": discipline });
  const opener = (step: Step, core: Step) => {
    const made = button(
      name(step),
      () => {
        opened.hidden = made.ariaExpanded === "true";
        drawn
          .querySelectorAll("button")
          .forEach((each) => (each.ariaExpanded = String(each === made && !opened.hidden)));
        fill(opened, [outline(core)]);
      },
      { class: "name plain", "aria-expanded": "false" },
    );
    return made;
  };
  const tree = (step: Step): HTMLElement =>
    element(
      "div",
      { class: step.failure ? "step failed" : "step" },
      element("div", { class: "above" }, step.premises?.map(tree) ?? element("span", { title: CUT }, "⋮")),
      judgement(step),
      step.core ? opener(step, step.core) : element("span", { class: "name" }, name(step)),
    );
  drawn.append(tree(root));
  const stops = failures(root).map((failure) => element("p", { class: "problem error" }, "Stops: ", prose(failure)));
  return [element("h2", {}, discipline), drawn, ...stops, opened];
}

/** The core's judgements are too wide for a tree, so premises stand below their rule. A lone one is not indented. */
function outline(step: Step): HTMLElement {
  const premises = step.premises?.map(outline) ?? [element("div", {}, CUT)];
  return element(
    "div",
    { class: step.failure ? "step failed" : "step" },
    element("span", { class: "name" }, name(step)),
    judgement(step),
    element("div", premises.length > 1 ? { class: "branches" } : {}, premises),
  );
}

function name({ rule, failure }: Step): string {
  return failure ? `✗ ${rule}` : rule;
}

/** The side conditions, which a gap sets off, get a line of their own. */
function judgement(step: Step): HTMLElement {
  const pieces = step.judgement.map(({ text, mode }) =>
    text.startsWith("   ") ? element("span", { class: "side" }, text.trim()) : element("span", { class: mode }, text),
  );
  return element("span", { class: "below", ...standsFor(step.source) }, pieces);
}

function failures({ failure, premises = [] }: Step): string[] {
  return [...premises.flatMap(failures), ...(failure ? [failure] : [])];
}
