import { DEFAULT_LIMITS } from "@ballpark/core";

const MIB = 1_048_576;

/** Limits that are to fit a request in 128 MB. */
export const SERVICE_LIMITS = {
  ...DEFAULT_LIMITS,
  maxRecordBytes: 8 * MIB,
  maxStateBytes: 24 * MIB,
  maxColumns: 2000,
  maxPlanSize: 50_000,
};
