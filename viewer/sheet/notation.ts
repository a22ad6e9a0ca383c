// Sets symbols and figures in running text as an engineer writes it: vRd,c with a subscript, ^(1/3) raised.
import { html, Markup } from "./markup.js";

/** A letter and its subscript, perhaps after a factor or an operator: ρl, vRd,c, φVn, Δu1, b0.5, Asw,min. */
export const SYMBOL = /^(φ(?=[Vv].)|[Δ√]|)(\p{L}′?)([\p{L}\d,.]+)$/u;
const WORD = /(?<!&#\d*)\p{L}[\p{L}′\d]*(?:,[\p{L}\d]+|\.\d+)*/gu;
const POWER = /\^(?:\(([^()]*)\)|(−?[\d.]*\d))/g;
/** The symbols that formulas use although no line may give them. */
const COMMON = ["VEd", "VRd", "MEd", "fck", "fyk", "Es"];

/** A name may be a product of symbols. */
export const symbol = (name: string): Markup =>
  new Markup(
    name
      .split(" ")
      .map((part) => oneSymbol(part).text)
      .join(" "),
  );

function oneSymbol(name: string): Markup {
  const [, factor, letter, subscript] = SYMBOL.exec(name) ?? [];
  return subscript ? html`${factor}${letter}<sub>${subscript}</sub>` : html`${name}`;
}

export const withPowers = ({ text }: Markup): Markup =>
  new Markup(text.replace(POWER, (_, bracketed, plain) => `<sup>${bracketed ?? plain}</sup>`));

/** Gives a function that sets a formula in which these are the symbols; any other word stays a word. */
export function formulaSetter(symbols: string[]): (formula: string) => Markup {
  const known = new Set([...COMMON, ...symbols.flatMap((name) => name.split(" "))]);
  const set = (word: string): string => (known.has(word) ? oneSymbol(word).text : word);
  return (formula) => withPowers(new Markup(html`${formula}`.text.replace(WORD, set)));
}
