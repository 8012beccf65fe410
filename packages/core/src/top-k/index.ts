export {
  checkTopKAccuracy,
  DEFAULT_TOP_K,
  DEFAULT_TOP_K_ACCURACY,
  itemTypeDdl,
  MAX_TOP_K_ACCURACY,
  parseItemTypeDdl,
  trackedItems,
} from "./parameters.js";
export { type Frequency, type FrequentItem, TopKState } from "./state.js";
