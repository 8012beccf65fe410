import { BallparkError, quote } from "../../error.js";
import { fromBase64, toBase64 } from "../../values/bytes.js";
import { isRecord } from "../../values/javascript.js";
import { wrongType } from "./arguments.js";
import { VALUE_FORMS, type ValueForm } from "./value-form.js";

const FORMAT = "ballpark-sketch";
const VERSION = 1;

/** What `JSON.stringify` writes for a sketch, and the `fromJSON` of its class reads. */
export interface SketchJson {
  format: "ballpark-sketch";
  version: number;
  kind: "top-k" | "percentile" | "kll" | "distinct";
  /** The SQL type of the values, or VOID if there is none yet. */
  type: string;
  /** The JavaScript type that values were added in, and that results take. */
  form?: "number" | "bigint" | "string" | "usual";
  /** Whether the values chose the type, which may then still widen. */
  inferred?: boolean;
  /** Of a top-k sketch. */
  accuracy?: number;
  /** Of a KLL sketch. */
  seed?: number;
  /** Of a distinct-count sketch. */
  countEmpty?: boolean;
  /** The sketch's `toBytes`, in base64. */
  sketch: string;
}

type Fields = Omit<SketchJson, "format" | "version" | "sketch">;

export function toSketchJson(fields: Fields, bytes: Uint8Array): SketchJson {
  const present = Object.entries(fields).filter(([, value]) => value !== undefined);
  return {
    format: FORMAT,
    version: VERSION,
    ...(Object.fromEntries(present) as Fields),
    sketch: toBase64(bytes),
  };
}

/** Takes the object or its text, and checks what all kinds share. The class checks its own options. */
export function fromSketchJson(kind: SketchJson["kind"], input: unknown): Fields & { bytes: Uint8Array } {
  const json = typeof input === "string" ? parse(input) : input;
  if (!isRecord(json)) throw wrongType("json", "what a sketch's toJSON gave, or its text", input);
  const expect = (name: string, isValid: boolean, expected: string): void => {
    if (isValid) return;
    const message = `The ${name} in a sketch's JSON must be ${expected}; found ${quote(json[name])}.`;
    throw new BallparkError(name === "kind" ? "SKETCH_MISMATCH" : "INVALID_SKETCH_BUFFER", message);
  };
  expect("format", json.format === FORMAT, quote(FORMAT));
  expect("version", json.version === VERSION, `${VERSION} for this release to read it`);
  expect("kind", json.kind === kind, `${quote(kind)} for this class to read it`);
  expect("type", typeof json.type === "string", "the name of a SQL type");
  expect(
    "form",
    json.form === undefined || VALUE_FORMS.includes(json.form as ValueForm),
    VALUE_FORMS.join(", "),
  );
  expect("inferred", json.inferred === undefined || typeof json.inferred === "boolean", "true or false");
  const bytes = typeof json.sketch === "string" ? fromBase64(json.sketch) : undefined;
  expect("sketch", bytes !== undefined, "base64 text");
  return { ...(json as unknown as Fields), bytes: bytes as Uint8Array };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new BallparkError("INVALID_SKETCH_BUFFER", `A sketch's JSON does not parse: ${quote(text)}.`);
  }
}
