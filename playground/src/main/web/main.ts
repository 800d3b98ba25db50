import type { ViewUpdate } from "@codemirror/view";
import { enableDivider } from "./divider";
import { byId, element, fill, prose } from "./dom";
import { Editor } from "./editor/editor";
import { Engine } from "./engine";
import { Address, FILES, type State, VIEWS } from "./link";
import { FIRST_EQUATIONS, FIRST_PROGRAM, menuOf, opening } from "./menu";
import type { Subject } from "./protocol";
import { Results } from "./results";
import { Tabs } from "./tabs";

/** The pause in typing after which the text is checked. */
const PAUSE_MS = 150;

const DAMAGED = "This link is damaged or cut short, so the page shows the tour. Ask for the whole link.";
const EMPTY: State = { name: "", program: "", equations: "", cursor: 0, file: "program", view: "verdicts" };

const stop = byId("stop", HTMLButtonElement);
const menu = byId("menu", HTMLSelectElement);
const message = byId("message", HTMLElement);

let name = "";
let file: State["file"] = "program";
let pause: number | undefined;

const checker = new Engine(showActivity);
const runner = new Engine(showActivity);
const editors = {
  program: new Editor(byId("program", HTMLElement), checker, "Program", subject, updated),
  equations: new Editor(byId("equations", HTMLElement), checker, "Equations", equationsSubject, updated),
};
const results = new Results(checker, runner, editors.program, check);
const address = new Address(state);

const fileTabs = new Tabs(byId("files", HTMLElement), FILES, (chosen) => {
  if (chosen === "equations" && !editors.equations.text) {
    restore({ ...state(), ...opening(FIRST_EQUATIONS) });
  }
  showFile(chosen);
  address.changed();
});
const viewTabs = new Tabs(byId("views", HTMLElement), VIEWS, (chosen) => {
  showView(chosen);
  address.changed();
});

function subject(): Subject {
  return { name, text: editors.program.text, equations: editors.equations.text };
}

function equationsSubject(): Subject {
  return { name: "equations.emb", text: editors.equations.text, equations: editors.equations.text };
}

function state(): State {
  const { program, equations } = editors;
  return { name, program: program.text, equations: equations.text, cursor: program.cursor, file, view: results.view };
}

function restore(next: State): void {
  name = next.name;
  document.title = `${name} · Chiral`;
  byId("program-name", HTMLElement).textContent = name;
  results.outdate();
  editors.program.open(next.program, next.cursor);
  editors.equations.open(next.equations, 0);
  showFile(next.file);
  showView(next.view);
  editors.program.colour();
  check();
  editors.equations.colour();
}

function showFile(chosen: State["file"]): void {
  file = chosen;
  fileTabs.select(chosen);
  FILES.forEach((each) => (byId(each, HTMLElement).hidden = each !== chosen));
  const heading = element("option", { value: "", hidden: "" }, "Open…");
  fill(menu, [
    heading,
    ...(chosen === "program" ? menuOf(/\.(lam|llam|sysl)$/) : [new Option("none", "none.emb"), ...menuOf(/\.emb$/)]),
  ]);
  menu.value = "";
}

function showView(chosen: State["view"]): void {
  byId("view", HTMLElement).setAttribute("aria-labelledby", viewTabs.select(chosen)?.id ?? "");
  results.choose(chosen);
}

function showActivity(): void {
  stop.disabled = !checker.busy && !runner.busy;
}

function updated(update: ViewUpdate): void {
  if (update.docChanged) {
    editors[file].colour();
    results.outdate();
    clearTimeout(pause);
    pause = window.setTimeout(check, PAUSE_MS);
    message.replaceChildren();
  } else if (update.selectionSet && name) {
    results.followCursor();
  }
  if (update.docChanged || (update.selectionSet && update.view.hasFocus)) {
    address.changed();
  }
}

function check(): void {
  clearTimeout(pause);
  results.check(subject());
  editors[file].check();
  editors[file === "program" ? "equations" : "program"].check();
  nameEquations();
}

async function nameEquations(): Promise<void> {
  const answer = await editors.equations.ask("embedding");
  if (answer) {
    const [own] = answer;
    byId("equations-name", HTMLElement).textContent = own ? `${own.name}.emb` : "";
    fill(byId("equations-fault", HTMLElement), prose(own?.fault ?? ""));
  }
}

async function followAddress(): Promise<void> {
  message.replaceChildren();
  const linked = await address.read().catch(() => void fill(message, [DAMAGED]));
  restore(linked ?? { ...EMPTY, ...opening(FIRST_PROGRAM) });
}

menu.addEventListener("change", () => {
  const change = opening(menu.value);
  address.save();
  restore({ ...state(), ...change });
  address.save("pushState");
});

stop.addEventListener("click", () => {
  checker.stop();
  runner.stop();
  byId("view", HTMLElement).focus();
});

byId("format", HTMLButtonElement).addEventListener("click", () => editors[file].format());

byId("share", HTMLButtonElement).addEventListener("click", async () => {
  await address.save();
  try {
    await navigator.clipboard.writeText(location.href);
    fill(message, ["The link is copied. It holds the program, the equations and this view."]);
  } catch {
    fill(message, ["Copy the link from the address bar. It holds the program, the equations and this view."]);
  }
});

enableDivider(byId("divider", HTMLElement));
addEventListener("hashchange", followAddress);
followAddress();
