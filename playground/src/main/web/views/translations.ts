import { element, prose } from "../dom";
import type { Column } from "../protocol";
import { badge, linkedText, NO_ITEM, remark, standsFor, type View } from "./parts";

/** The current item, and what each embedding makes of it. */
export const translations: View = async ({ subject, current, ask }) => {
  const answer = current ? await ask("translations", current) : [];
  if (!answer?.[0]) {
    return answer && [remark(NO_ITEM)];
  }
  const { from, to, difference, columns } = answer[0];
  const terms = columns
    .flatMap((column) => column.links)
    .filter(({ source }) => from <= source.from && source.to <= to)
    .map(({ source }) => ({ from: source.from - from, to: source.to - from, source }));
  return [
    linkedText(subject.text.slice(from, to), terms),
    difference && element("p", {}, prose(difference)),
    element("div", { class: "columns" }, columns.map(column)),
    remark("Point at a term, or put the cursor in it, to see what it becomes in System L."),
  ];
};

function column({ discipline, verdict, type, core, links, sites }: Column): HTMLElement {
  const missing = sites.filter((site) => site.status === "missing").length;
  const needs = sites.map((site) =>
    element(
      "li",
      standsFor(site),
      element("span", { class: `status ${site.status}` }, site.status),
      element("span", {}, prose(site.wanted), site.type ? [": ", element("span", { class: "type" }, site.type)] : []),
    ),
  );
  return element(
    "section",
    {},
    element("h2", {}, discipline, badge(verdict, missing), element("span", { class: "type" }, type)),
    linkedText(core, links),
    element("ul", { class: "sites" }, needs),
  );
}
