import { element } from "../dom";
import { remark, type View } from "./parts";

/** The derived typing rules. This is the only markup that the page takes, and Chiral's templates escape all text. */
export const rules: View = async ({ subject, ask }) => {
  const answer = await ask("rules");
  if (!answer?.[0]) {
    return undefined;
  }
  const table = element("div", { class: "derived" });
  table.innerHTML = answer[0].html;
  table.querySelector(".proofs")?.setAttribute("tabindex", "0");
  return [
    !subject.equations && remark("These rules are derived from equations. Open the Equations tab to change them."),
    table,
  ];
};
