import { element, prose } from "../dom";
import type { Row } from "../protocol";
import { badge, NO_ITEM, remark, standsFor, type View } from "./parts";

/** The table of `chiral compare`. The sentence on the current item stands under its row. */
export const verdicts: View = async ({ rows, current }) => {
  if (!rows[0]) {
    return [remark(NO_ITEM)];
  }
  const titles = ["item", ...rows[0].cells.map((cell) => cell.discipline)];
  return [
    element(
      "table",
      { class: "verdicts" },
      element(
        "thead",
        {},
        element(
          "tr",
          {},
          titles.map((title) => element("th", { scope: "col" }, title)),
        ),
      ),
      rows.map((row) => item(row, row === current)),
    ),
    rows.some((row) => row.difference) &&
      remark("“Needs 2” means that two annotations are missing. Choose an item to read how the disciplines differ."),
  ];
};

function item(row: Row, isCurrent: boolean): HTMLElement {
  const types = row.types.map(({ type, disciplines }) =>
    element(
      "span",
      { class: "typing" },
      row.types.length > 1 ? `${disciplines.join(", ")}: ` : ": ",
      element("span", { class: "type" }, type),
    ),
  );
  const name = element("button", { type: "button", class: "plain", id: `item-${row.from}` }, row.item);
  const sentence = element("td", { colspan: String(row.cells.length + 1), class: "sentence" }, prose(row.difference));
  return element(
    "tbody",
    { ...standsFor(row), "aria-current": String(isCurrent) },
    element(
      "tr",
      {},
      element("th", { scope: "row" }, name, " ", types),
      row.cells.map((cell) => element("td", {}, badge(cell.verdict, cell.faults))),
    ),
    isCurrent && row.difference && element("tr", {}, sentence),
  );
}
