import { dataViewOf } from "../../values/bytes.js";
import { int64Words } from "../../values/vector.js";

/** Making a view costs more than the few rows that a small group has in one batch. */
function remembering<Source extends ArrayBufferView, View extends ArrayBufferView>(
  make: (source: Source) => View,
): (source: Source) => View {
  const views = new WeakMap<Source, View>();
  return (source) => {
    let view = views.get(source);
    // A resizable array may have grown since.
    if (view?.byteLength !== source.byteLength) {
      view = make(source);
      views.set(source, view);
    }
    return view;
  };
}

export const wordsOf = /* @__PURE__ */ remembering(int64Words);
export const viewOf = /* @__PURE__ */ remembering(dataViewOf);
