import { fromBase64 } from "../values/bytes.js";

/** Base64 text. The Worker's bundle has a module in its place, since Cloudflare compiles those when deploying. */
export type KernelCode = string | WebAssembly.Module;

/** By Node's decoder, where there is one. Our own loop would take several milliseconds of every start. */
function decoded(code: string): Uint8Array | undefined {
  const { Buffer } = globalThis as { Buffer?: { from(text: string, encoding: "base64"): Uint8Array } };
  return Buffer?.from(code, "base64") ?? fromBase64(code);
}

/**
 * Undefined where the runtime refuses. Call it at the top of a statically imported module: workerd compiles
 * nothing during a request.
 */
export function compileKernel(code: KernelCode): WebAssembly.Module | undefined {
  if (typeof code !== "string") return code;
  try {
    return new WebAssembly.Module(decoded(code) as Uint8Array<ArrayBuffer>);
  } catch {
    return undefined;
  }
}

const PAGE_BYTES = 65_536;

/** Every memory starts with the constants of its owner's kernel. */
export const GUEST_START = 16_384;
/** Up to here it is then left to guests, and the rest is its owner's. */
export const OWNER_START = 344_064;

const owners = /* @__PURE__ */ new WeakMap<ArrayBufferLike, KernelMemory>();

/** A WebAssembly memory, and the kernels that work on it. */
export class KernelMemory {
  /** All of the memory. Growth replaces these views, and empties any others. */
  bytes!: Uint8Array;
  words!: Int32Array;
  readonly #memory: WebAssembly.Memory;
  readonly #kernels = new Map<WebAssembly.Module, WebAssembly.Exports>();

  private constructor(byteLength: number) {
    this.#memory = new WebAssembly.Memory({ initial: Math.ceil(byteLength / PAGE_BYTES) });
    this.#view();
  }

  /** Undefined where a limit on address space refuses it. Pages cost nothing until they are touched. */
  static create(byteLength: number): KernelMemory | undefined {
    try {
      return new KernelMemory(byteLength);
    } catch {
      return undefined;
    }
  }

  /** The memory that an array is a view of, if any. */
  static of(array: ArrayBufferView): KernelMemory | undefined {
    return owners.get(array.buffer);
  }

  /** The one instance of a module here. */
  kernel<Exports>(module: WebAssembly.Module): Exports {
    let exports = this.#kernels.get(module);
    if (exports === undefined) {
      exports = this.instantiate<WebAssembly.Exports>(module);
      this.#kernels.set(module, exports);
    }
    return exports as Exports;
  }

  /** A new instance, for a kernel that keeps state in its globals. */
  instantiate<Exports>(module: WebAssembly.Module): Exports {
    return new WebAssembly.Instance(module, { env: { memory: this.#memory } }).exports as Exports;
  }

  /** Grows to at least this size, keeping what is there. */
  reserve(byteLength: number): void {
    const missing = byteLength - this.bytes.length;
    if (missing <= 0) return;
    this.#memory.grow(Math.ceil(missing / PAGE_BYTES));
    this.#view();
  }

  #view(): void {
    const { buffer } = this.#memory;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    owners.set(buffer, this);
  }
}
