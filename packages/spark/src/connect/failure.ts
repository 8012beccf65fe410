import { type ServiceError, status } from "@grpc/grpc-js";
import { decode } from "./protocol.js";

interface Detail {
  readonly typeUrl?: string;
  readonly value?: Uint8Array;
}

interface ErrorInfo {
  readonly metadata?: { readonly errorClass?: string; readonly messageParameters?: string };
}

interface RetryInfo {
  readonly delay?: { readonly seconds?: number; readonly nanos?: number };
}

const TRANSPORT_CODES = [status.UNAVAILABLE, status.DEADLINE_EXCEEDED, status.CANCELLED];

/** A call that failed, with what the server attached to its status. */
export class CallFailure extends Error {
  override readonly name = "CallFailure";
  readonly code: status;
  readonly details: string;
  readonly errorClass: string | undefined;
  /** The values in the class's message, by name. */
  readonly parameters: Readonly<Record<string, string | undefined>>;
  /** Present if the server asks for the call to be repeated. */
  readonly retryMilliseconds: number | undefined;
  /** The fault is of the connection, or of a proxy, and not of the job. */
  readonly isOfTransport: boolean;

  constructor(error: ServiceError) {
    super(error.message);
    this.code = error.code;
    this.details = error.details;
    this.isOfTransport =
      TRANSPORT_CODES.includes(error.code) || error.details.startsWith("Received RST_STREAM");
    const { errorClass, messageParameters = "" } = detailOf<ErrorInfo>(error, "ErrorInfo")?.metadata ?? {};
    // Spark leaves the class out of ErrorInfo when the message's parameters are long.
    this.errorClass = errorClass ?? /^\s*\[([A-Z_\d.]+)\]/.exec(error.details)?.[1];
    this.parameters = unlessMalformed(() => JSON.parse(messageParameters)) ?? {};
    const retry = detailOf<RetryInfo>(error, "RetryInfo");
    const { seconds = 0, nanos = 0 } = retry?.delay ?? {};
    this.retryMilliseconds = retry && 1000 * seconds + nanos / 1e6;
  }
}

function detailOf<Message>({ metadata }: ServiceError, name: string): Message | undefined {
  const [bytes] = metadata.get("grpc-status-details-bin") as Buffer[];
  if (bytes === undefined) return undefined;
  return unlessMalformed(() => {
    const { details = [] } = decode<{ details?: Detail[] }>("Status", bytes);
    const detail = details.find(({ typeUrl }) => typeUrl?.endsWith(`/google.rpc.${name}`));
    return detail && decode<Message>(name, detail.value ?? new Uint8Array());
  });
}

/** Details that cannot be read must not hide the failure that they describe. */
function unlessMalformed<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
