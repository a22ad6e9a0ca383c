// A browser loads no law of the user's, so neither a link nor a model file can run code.
export const moduleOf = (): undefined => undefined;

export async function loadLaw(): Promise<never> {
  throw new Error("A law of your own needs the command: punchfe run --law");
}
