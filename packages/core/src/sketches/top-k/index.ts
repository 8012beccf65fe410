export type { Frequency, FrequentItem } from "./frequency.js";
export {
  checkTopKAccuracy,
  DEFAULT_TOP_K,
  DEFAULT_TOP_K_ACCURACY,
  MAX_TOP_K_ACCURACY,
  trackedItems,
} from "./parameters.js";
export { type TopKOptions, TopKSketch, type TopKStruct } from "./sketch.js";
export { TopKState } from "./state.js";
export {
  itemTypeDdl,
  type TopKStateReader,
  topKStateReader,
  topKStateToDatum,
  topKStateType,
} from "./struct.js";
