import { chromium } from "playwright-core";

/** `PlaygroundIT` sets both variables. */
export const SITE = process.env.PLAYGROUND ?? "";

export function launch() {
  return chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
}
