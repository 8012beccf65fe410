// Kernels are small WebAssembly modules, compiled from each package's assembly/ folder, for the loops over bytes
// that JavaScript runs several times slower. Each has a TypeScript path beside it that gives the same results.
//
// A scanner's kernel owns a memory (memory.ts), and reads its input into it. Later steps, such as hashing a string
// or searching it, are guests (guest.ts): they run on that same memory, so a row's bytes are never copied.

export {
  GUEST_BYTES,
  GUEST_ROWS,
  type Guest,
  type PlacedStrings,
  placeStrings,
  spareKernel,
} from "./guest.js";
export { compileKernel, KernelMemory, OWNER_START } from "./memory.js";
