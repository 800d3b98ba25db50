/** A tab list as ARIA describes it: one stop for Tab, and the arrows, Home and End move within it. */
export class Tabs<Name extends string> {
  private readonly tabs: HTMLElement[];

  /** The tabs stand in the order of their names. */
  constructor(
    list: HTMLElement,
    private readonly names: readonly Name[],
    onChoice: (name: Name) => void,
  ) {
    this.tabs = [...list.querySelectorAll<HTMLElement>("[role=tab]")];
    names.forEach((name, i) => {
      this.tabs[i]?.addEventListener("click", () => onChoice(name));
      this.tabs[i]?.addEventListener("keydown", (event) => {
        const moves: Record<string, number> = {
          ArrowLeft: i - 1,
          ArrowRight: (i + 1) % names.length,
          Home: 0,
          End: -1,
        };
        const move = moves[event.key];
        if (move !== undefined && !event.altKey) {
          event.preventDefault();
          this.tabs.at(move)?.focus();
          this.tabs.at(move)?.click();
        }
      });
    });
  }

  /** Returns the tab. */
  select(name: Name): HTMLElement | undefined {
    this.tabs.forEach((tab, i) => {
      tab.ariaSelected = String(this.names[i] === name);
      tab.tabIndex = this.names[i] === name ? 0 : -1;
    });
    return this.tabs[this.names.indexOf(name)];
  }
}
