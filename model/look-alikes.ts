// Symbols of the codes that are no keys of a model. The nearest key by spelling often means another quantity.

const MEANINGS: [symbols: string, meaning: string][] = [
  [
    "fcu fcube fccube fckcube fcmcube cube cubestrength",
    "a cube strength: give concrete.class, such as C30/37, or convert it to concrete.fc, the mean cylinder strength, which is about a fifth less",
  ],
  ["fcm fcmean fcyl", 'the mean cylinder strength, which is "fc" here'],
  [
    "fck fpc fcprime",
    "a characteristic or specified strength: give it as design.fck or by concrete.class; concrete.fc is the mean",
  ],
  ["fyk", "a characteristic strength: give it as design.fyk; reinforcement.fy is the mean"],
  ["fywk", "a characteristic strength: give it as design.fywk; shearReinforcement.fy is the mean"],
  [
    "fcd fyd fywd fctd",
    "a design strength, which is derived: give the mean (fc, fy) or the characteristic one (design.fck, design.fyk)",
  ],
  ["fym", 'the mean yield stress, which is "fy" here'],
  ["fct fctm", 'the mean direct tensile strength, which is "ft" here'],
  [
    "fctk fsp fctsp fctfl fr",
    "a characteristic, splitting or flexural strength: convert it to concrete.ft, the mean direct tensile strength",
  ],
  ["ecm ec", 'the modulus, which is "E" here'],
];

/** What to say of an unknown key that is such a symbol, however it is punctuated; undefined for any other. */
export function lookAlike(key: string): string | undefined {
  const symbol = key
    .toLowerCase()
    .replace(/^f['′’]c$|^fc['′’]$/, "fpc")
    .replace(/[^a-z]/g, "");
  const found = MEANINGS.find(([symbols]) => symbols.split(" ").includes(symbol));
  return found && `${key} is ${found[1]}`;
}
