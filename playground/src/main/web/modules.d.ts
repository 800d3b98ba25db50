/** `BrowserMain`, as TeaVM compiles it. */
declare module "chiral:compiled" {
  export function answer(request: string): string;
}

/** The texts of the menu, by their paths under `examples`. */
declare module "chiral:examples" {
  const examples: Record<string, string>;
  export default examples;
}
