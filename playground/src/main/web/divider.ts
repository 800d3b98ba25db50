const STEP = 5;
const [LEAST, MOST] = [20, 80];

/** Lets the line between the panes be dragged, or moved with the arrows. Its place is a percentage of the width. */
export function enableDivider(divider: HTMLElement): void {
  const moveTo = (wanted: number) => {
    const place = Math.round(Math.min(MOST, Math.max(LEAST, wanted)) * 10) / 10;
    divider.ariaValueNow = String(place);
    divider.parentElement?.style.setProperty("--divide", `${place}%`);
  };
  divider.addEventListener("pointerdown", (event) => divider.setPointerCapture(event.pointerId));
  divider.addEventListener("pointermove", (event) => {
    if (divider.hasPointerCapture(event.pointerId)) {
      moveTo((100 * event.clientX) / innerWidth);
    }
  });
  divider.addEventListener("keydown", ({ key }) => {
    if (key === "ArrowLeft" || key === "ArrowRight") {
      moveTo(Number(divider.ariaValueNow) + (key === "ArrowLeft" ? -STEP : STEP));
    }
  });
}
