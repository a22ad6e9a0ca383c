// The text that was read is annex 19 of the Código Estructural (Real Decreto 470/2021), Spain's official
// EN 1992-1-1:2004 with A1:2014. The copy had no figures, so what only a figure states is recalled.
import { anyOf } from "../provenance.js";

export const READING = {
  text: anyOf(
    "EN 1992-1-1:2004, 6.2.2(1); (6.6N); 6.4.2; 6.4.2(3); Table 6.1; (6.38); (6.39); (6.40); (6.41); (6.42); (6.43); (6.44); (6.45)",
    "(6.46); 6.4.3(9), 9.4.3(2); 6.4.4(1); (6.47); 6.4.4(2); (6.48); (6.50); (6.51); (6.52); 6.4.5(1); 6.4.5(3)",
    "(6.53); 6.4.5(4); (6.54); 9.3.2(1); 9.4.1(3); 9.4.3; (9.11)",
  ),
};
