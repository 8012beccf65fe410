import { BallparkError, DEFAULT_LIMITS, isRecord, type Limits, quote, resolveLimits } from "@ballpark/core";

export interface AppOptions {
  /** With one, every route under `/v1` needs `Authorization: Bearer <token>`. */
  readonly token?: string;
  /** Origins whose pages may call the service, such as `https://example.com`, or `*` for all. */
  readonly corsOrigins?: readonly string[];
  /** The defaults let a request fit a Cloudflare Worker's 128 MB. */
  readonly limits?: Partial<Limits>;
}

export interface Settings extends AppOptions {
  readonly corsOrigins: readonly string[];
  readonly limits: Limits;
}

const MIB = 1_048_576;

/** Saving or answering copies the states a few times, hence their small share. scripts/memory.ts is the check. */
export const HTTP_LIMITS: Limits = {
  ...DEFAULT_LIMITS,
  maxRecordBytes: 8 * MIB,
  maxStreamedBytes: 100_000_000,
  maxHeldBytes: 8 * MIB,
  maxStateBytes: 24 * MIB,
  maxWork: 2_000_000_000,
};

/** A misspelt or empty token must stop the service, not leave it open. */
export function resolveSettings(options: AppOptions): Settings {
  if (!isRecord(options as unknown)) throw invalid(`The options must be an object; found ${quote(options)}.`);
  const { token, corsOrigins = [], limits, ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) {
    throw invalid(`There is no option ${quote(unknown)}. The options are token, corsOrigins and limits.`);
  }
  if (token !== undefined && (typeof token !== "string" || !/^[!-~]+$/.test(token))) {
    throw invalid("The token must be one or more visible ASCII characters, without spaces.");
  }
  if (!Array.isArray(corsOrigins))
    throw invalid(`corsOrigins must be an array; found ${quote(corsOrigins)}.`);
  return { token, corsOrigins: corsOrigins.map(checkOrigin), limits: resolveLimits(limits, HTTP_LIMITS) };
}

/** A browser's `Origin` is compared as text, so any other spelling would never match. */
function checkOrigin(origin: unknown): string {
  if (typeof origin === "string" && /^(\*|[a-z][a-z\d+.-]*:\/\/[a-z\d._:[\]-]+)$/.test(origin)) return origin;
  throw invalid(
    `A CORS origin is * or a scheme and host in lower case, such as https://example.com; found ${quote(origin)}.`,
  );
}

function invalid(message: string): BallparkError {
  return new BallparkError("INVALID_ARGUMENT", message);
}
