// What the sketches add to the registry of functions.

import type { SqlFunction } from "../functions/definition.js";
import { FAMILIES } from "./families/index.js";

export const SKETCH_FUNCTIONS: readonly SqlFunction[] = Object.values(FAMILIES).flatMap(
  (family) => family.functions,
);
