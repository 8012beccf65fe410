// Frontends with one deliberate fault each, made by bending the requests or replies of a sound one.

import { hasColumn } from "../src/cases/inputs.js";
import { type Call, type Column, type Frontend, Refusal, type Surface } from "../src/frontend.js";

type Break = (sound: Frontend) => Frontend;

const BATCH = 1024;

function withSurface(change: (sound: Surface) => Partial<Surface>): Break {
  return (sound) => {
    const surface = sound.surface as Surface;
    return { ...sound, surface: { ...surface, ...change(surface) } };
  };
}

function withCalls(change: (call: Call<Column>) => Call): Break {
  return withSurface((sound) => ({
    summarize: (call) => sound.summarize(hasColumn(call) ? change(call) : call),
  }));
}

function withValues(change: (column: Column) => Column["values"]): Break {
  return withCalls((call) => ({ ...call, input: { ...call.input, values: change(call.input) } }));
}

/** It reads a NULL as the empty string or as zero. */
const countsNulls = withValues(({ type, values }) =>
  values.map((value) => value ?? (type === "string" ? "" : 0)),
);

/** It is right as long as the input fits one batch. */
const dropsLastBatch = withValues(({ values }) =>
  values.length > BATCH ? values.slice(0, values.length - (values.length % BATCH || BATCH)) : values,
);

const isOneRankOff = withCalls((call) => {
  const next = (percentage: unknown) => Math.min(1, Number(percentage) + 1 / call.input.values.length);
  return { ...call, percentages: [call.percentages].flat().map(next) };
});

const swallowsErrors = withSurface((sound) => ({
  summarize: (call) =>
    sound.summarize(call).catch((error) => (error instanceof Refusal ? { rows: [] } : Promise.reject(error))),
}));

/** It keeps the first file. */
const ignoresMerges = withSurface(() => ({ merge: async ([first]) => first }));

/** Its files are valid, and differ from one time to the next. */
const isUnrepeatable = withSurface((sound) => {
  let merges = 0;
  return { merge: async (files) => Buffer.concat([await sound.merge(files), Buffer.alloc(merges++, "\n")]) };
});

export const BROKEN = {
  countsNulls,
  dropsLastBatch,
  isOneRankOff,
  swallowsErrors,
  ignoresMerges,
  isUnrepeatable,
};
