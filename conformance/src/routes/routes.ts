// The ways by which a case reaches a frontend. Every one must end in the answer that the case expects.

import { compareBytes, fromHex } from "../bytes.js";
import { callOf, hasColumn, split, tablesOf } from "../cases/inputs.js";
import type { CallCase, Case, FileCase } from "../cases/schema.js";
import { FAMILIES } from "../families.js";
import {
  type Answer,
  type Call,
  type Column,
  type Frontend,
  NotApplicable,
  Refusal,
  type Surface,
} from "../frontend.js";
import type { Reply } from "../judge/judge.js";
import { throughCombine, throughSql, throughStoredStates } from "./sql.js";

const DEFAULT_PARTS = 2;

export interface Route {
  readonly name: string;
  readonly frontend: Frontend;
  /** The request, if the case states a call. */
  readonly call?: Call;
  take(): Promise<Reply>;
}

export function routesOf(one: Case, frontends: readonly Frontend[], isFull: boolean): Route[] {
  if ("sql" in one) {
    const query = {
      sql: one.sql,
      tables: tablesOf(one),
      files: one.files,
      read: one.read,
      limits: one.limits,
    };
    return frontends.map((frontend) => ({ name: "sql", frontend, take: () => frontend.query(query) }));
  }
  if ("describe" in one) {
    return frontends.map((frontend) => ({
      name: "direct",
      frontend,
      take: async () => surfaceOf(frontend).describe(one.describe),
    }));
  }
  if ("sketches" in one) return frontends.flatMap((frontend) => savedRoutes(frontend, one));
  const call = callOf(one);
  const direct = frontends.map(
    (frontend): Route => ({
      name: "direct",
      frontend,
      take: async () => surfaceOf(frontend).summarize(call),
    }),
  );
  if (!hasColumn(call)) return direct.map((route) => ({ ...route, call }));
  const replayers = frontends.filter(({ isSlow }) => isReplayable(one) && (isFull || !isSlow || one.parts));
  const parts = split(call, one.parts ?? DEFAULT_PARTS);
  return [
    ...direct,
    ...frontends.map((frontend) => routeOf("sql", frontend, () => throughSql(frontend, call))),
    ...(call.input.weights ? [] : replayers.flatMap((frontend) => stateRoutes(frontend, parts))),
    ...fileRoutes(
      replayers.filter(({ surface }) => surface),
      parts,
      one,
    ),
  ].map((route) => ({ ...route, call }));
}

/** Only a list of rows can be put together from parts. */
function isReplayable({ expect }: CallCase): boolean {
  return !("error" in expect) && !("rows" in expect && expect.rows === null);
}

function stateRoutes(frontend: Frontend, parts: readonly Call<Column>[]): Route[] {
  if (!parts.every(FAMILIES[parts[0].function].hasStates)) return [];
  const combine = parts[0].input.keys ? undefined : frontend.surface?.combine;
  return [
    routeOf("sql, combined", frontend, () => throughCombine(frontend, parts)),
    routeOf("sql, stored", frontend, () => throughStoredStates(frontend, parts)),
    ...(combine ? [routeOf("combined", frontend, () => combine(parts))] : []),
  ];
}

/** Each frontend saves the parts once. It merges and reads its own files, and reads those of the next. */
function fileRoutes(
  frontends: readonly Frontend[],
  parts: readonly Call[],
  { sameBytes }: CallCase,
): Route[] {
  const question = FAMILIES[parts[0].function].question(parts[0]);
  const saved = frontends.map((frontend) => once(() => inTurn(parts, surfaceOf(frontend).save)));
  const merged = frontends.map((frontend, i) =>
    once(async () => surfaceOf(frontend).merge(await saved[i]())),
  );
  return frontends.flatMap((frontend, i) => {
    const { estimate, merge, save } = surfaceOf(frontend);
    const next = (i + 1) % frontends.length;
    const again = async (): Promise<Answer> => {
      const file = await merge(await inTurn(parts, save));
      if (compareBytes(file, await merged[next]()) === 0) return estimate([file], question);
      throw new Error(`its sketch file differs from that of ${frontends[next].name}`);
    };
    return [
      routeOf("saved", frontend, async () => estimate([await merged[i]()], question)),
      ...(next === i
        ? []
        : [
            routeOf(`saved by ${frontends[next].name}`, frontend, async () =>
              estimate(await saved[next](), question),
            ),
          ]),
      ...(sameBytes ? [routeOf("saved again", frontend, again)] : []),
    ];
  });
}

/** A roll-up is asked for in both places that take one: with the question, and in a merge before it. */
function savedRoutes(frontend: Frontend, { sketches, ask }: FileCase): Route[] {
  const saved = once(async () => filesOf(surfaceOf(frontend), sketches));
  const route = (name: string, answer: (surface: Surface, files: Uint8Array[]) => Promise<Answer>): Route =>
    routeOf(name, frontend, async () => answer(surfaceOf(frontend), await saved()));
  if (ask === "inspect") {
    return [
      route("files", async ({ inspect, merge }, files) =>
        inspect(files.length > 1 ? await merge(files) : files[0]),
      ),
    ];
  }
  const { groupBy, every, time, where, ...question } = ask;
  const rollUp = { groupBy, every, time, where };
  const asked = route("files", ({ estimate }, files) => estimate(files, ask));
  if (Object.values(rollUp).every((value) => value === undefined)) return [asked];
  return [
    asked,
    route("rolled up", async ({ estimate, merge }, files) =>
      estimate([await merge(files, rollUp)], question),
    ),
  ];
}

function filesOf(surface: Surface, sketches: FileCase["sketches"]): Promise<Uint8Array[]> {
  return inTurn(sketches, async (sketch) => {
    if ("hex" in sketch) return fromHex(sketch.hex);
    if ("text" in sketch) return new TextEncoder().encode(sketch.text);
    const file = await surface.save(callOf(sketch)).catch((error) => {
      // It must not pass for the error that the case expects.
      throw error instanceof Refusal ? new Error(`a sketch could not be saved: ${error.message}`) : error;
    });
    const middle = file.length >> 1;
    if (sketch.damage === "changed") file[middle] ^= 1;
    return sketch.damage === "cut" ? file.subarray(0, middle) : file;
  });
}

function routeOf(name: string, frontend: Frontend, answer: () => Promise<Answer>): Route {
  return { name, frontend, take: async () => ({ rows: await answer() }) };
}

function surfaceOf({ surface }: Frontend): Surface {
  if (surface) return surface;
  throw new NotApplicable("This frontend takes SQL only.");
}

/** One at a time, so that a check never starts more than one process. */
async function inTurn<In, Out>(items: readonly In[], work: (item: In) => Promise<Out>): Promise<Out[]> {
  const results: Out[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}

function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => {
    result ??= work();
    return result;
  };
}
