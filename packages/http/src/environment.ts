import { type AppOptions, HTTP_LIMITS } from "./settings.js";

/** A Worker's variables may be any JSON. */
export type Environment = Readonly<Record<string, unknown>>;

/** `maxStateBytes` is set by `BALLPARK_MAX_STATE_BYTES`. */
export function variableOf(setting: string): string {
  return `BALLPARK_${setting.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
}

/** What is not understood is passed on as it is, for `createApp` to refuse. */
export function optionsFrom(environment: Environment): AppOptions {
  const { BALLPARK_TOKEN: token, BALLPARK_CORS_ORIGINS: origins } = environment;
  const limits = Object.keys(HTTP_LIMITS).map((name) => [name, numberFrom(environment[variableOf(name)])]);
  return {
    token,
    corsOrigins: typeof origins === "string" ? (origins.match(/[^\s,]+/g) ?? []) : origins,
    limits: Object.fromEntries(limits),
  } as AppOptions;
}

export function numberFrom(value: unknown): unknown {
  return typeof value === "string" && /^(\d+|Infinity)$/.test(value) ? Number(value) : value;
}
