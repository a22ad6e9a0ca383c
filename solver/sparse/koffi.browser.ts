/** A browser makes no native calls. */
export const loadKoffi = (): undefined => undefined;
