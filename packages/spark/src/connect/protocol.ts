// The part of the Spark Connect protocol that Ballpark speaks. Only field numbers travel, so each message
// has just the fields that are used here, and a oneof is written as plain fields.

import protobuf from "protobufjs";

const MESSAGES = `
  syntax = "proto3";

  message Empty {}
  message User { string userId = 1; }
  message Plan { Relation root = 1; }

  message Relation {
    message Read { Files dataSource = 2; }
    message Files { string format = 1; string schema = 2; map<string, string> options = 3; repeated string paths = 4; }
    message Sql { string query = 1; }
    message Alias { Relation input = 1; string alias = 2; }
    message With { Relation root = 1; repeated Relation references = 2; }
    Read read = 2; Sql sql = 10; Alias subqueryAlias = 16; With withRelations = 41;
  }

  message DataType {
    message Decimal { int32 scale = 1; int32 precision = 2; }
    message Text { string collation = 2; }
    message Array { DataType element = 1; }
    message Field { string name = 1; DataType type = 2; }
    message Struct { repeated Field fields = 1; }
    message Map { DataType key = 1; DataType value = 2; }
    Empty null = 1; Empty binary = 2; Empty boolean = 3; Empty tinyint = 4; Empty smallint = 5; Empty int = 6;
    Empty bigint = 7; Empty float = 8; Empty double = 9; Decimal decimal = 10; Text string = 11;
    Empty date = 14; Empty timestamp = 15; Empty timestamp_ntz = 16;
    Empty year_month_interval = 18; Empty day_time_interval = 19;
    Array array = 20; Struct struct = 21; Map map = 22;
  }

  message ConfigRequest {
    message Pair { string key = 1; string value = 2; }
    message Set { repeated Pair pairs = 1; }
    message Operation { Set set = 1; }
    string sessionId = 1; User user = 2; Operation operation = 3; string clientType = 4;
  }
  message ConfigResponse { string serverSessionId = 4; }

  message AnalyzePlanRequest {
    message Schema { Plan plan = 1; }
    string sessionId = 1; User user = 2; string clientType = 3; Schema schema = 4; string serverSessionId = 17;
  }
  message AnalyzePlanResponse {
    message Schema { DataType type = 1; }
    Schema schema = 2; string serverSessionId = 15;
  }

  message ExecutePlanRequest {
    message Reattach { bool reattachable = 1; }
    message Chunking { bool allowed = 1; int64 chunkBytes = 2; }
    message Option { Reattach reattach = 1; Chunking chunking = 2; }
    string sessionId = 1; User user = 2; Plan plan = 3; string clientType = 4; repeated Option options = 5;
    string operationId = 6; string serverSessionId = 8;
  }
  message ExecutePlanResponse {
    message ArrowChunk {
      int64 rowCount = 1; bytes data = 2; optional int64 startOffset = 3; int64 index = 4; int64 chunksInBatch = 5;
    }
    message Stage { int64 tasks = 2; int64 tasksDone = 3; int64 bytesRead = 4; }
    message Progress { repeated Stage stages = 1; }
    ArrowChunk arrowChunk = 2; string responseId = 13; Empty complete = 14; string serverSessionId = 15;
    Progress progress = 18;
  }

  message ReattachExecuteRequest {
    string sessionId = 1; User user = 2; string operationId = 3; string clientType = 4; string lastResponseId = 5;
    string serverSessionId = 6;
  }
  message ReleaseExecuteRequest {
    message Until { string responseId = 1; }
    string sessionId = 1; User user = 2; string operationId = 3; string clientType = 4; Empty all = 5; Until until = 6;
  }

  message InterruptRequest {
    string sessionId = 1; User user = 2; string clientType = 3; int32 interruptType = 4; string operationId = 6;
  }
  message ReleaseSessionRequest { string sessionId = 1; User user = 2; string clientType = 3; }

  // The details of a failed call, from google.rpc.
  message Status {
    message Detail { string typeUrl = 1; bytes value = 2; }
    repeated Detail details = 3;
  }
  message ErrorInfo { map<string, string> metadata = 3; }
  message RetryInfo {
    message Duration { int64 seconds = 1; int32 nanos = 2; }
    Duration delay = 1;
  }
`;

const { root } = protobuf.parse(MESSAGES, { keepCase: true });

export const INTERRUPT_BY_OPERATION_ID = 3;

/** Files for Spark's `DataFrameReader`. */
export interface Files {
  readonly format: string;
  /** As DDL. Without it Spark infers one. */
  readonly schema?: string;
  readonly options: Readonly<Record<string, string>>;
  readonly paths: readonly string[];
}

/** One member is set, and is named as Ballpark names the kind. None is for a type that Ballpark lacks. */
export interface DataType {
  readonly decimal?: { readonly precision?: number; readonly scale?: number };
  readonly string?: { readonly collation?: string };
  readonly array?: { readonly element: DataType };
  readonly struct?: { readonly fields?: readonly { readonly name?: string; readonly type: DataType }[] };
  readonly map?: { readonly key: DataType; readonly value: DataType };
}

export interface Reply {
  /** Changes when the server makes the session anew, as after a restart. */
  readonly serverSessionId?: string;
}

/** A batch of rows is one Arrow stream, which may come in several chunks. A zero is left out. */
export interface ArrowChunk {
  readonly rowCount?: number;
  readonly data?: Uint8Array;
  /** The rows of the result before this batch. */
  readonly startOffset?: number;
  readonly index?: number;
  readonly chunksInBatch?: number;
}

export interface Stage {
  readonly tasks?: number;
  readonly tasksDone?: number;
  readonly bytesRead?: number;
}

export interface ExecuteReply extends Reply {
  readonly responseId?: string;
  readonly arrowChunk?: ArrowChunk;
  readonly progress?: { readonly stages?: readonly Stage[] };
  /** Marks the last reply. A stream that ends without it has more to give. */
  readonly complete?: object;
}

export const METHODS = {
  config: method("Config"),
  analyze: method<Reply & { schema: { type: DataType } }>("AnalyzePlan"),
  execute: method<ExecuteReply>("ExecutePlan"),
  reattach: method<ExecuteReply>("ReattachExecute", "ExecutePlanResponse"),
  releaseReplies: method("ReleaseExecute"),
  interrupt: method("Interrupt"),
  releaseSession: method("ReleaseSession"),
};

export interface Method<Response = Reply> {
  readonly path: string;
  serialize(request: object): Buffer;
  deserialize(response: Buffer): Response;
}

function method<Response = Reply>(name: string, response = `${name}Response`): Method<Response> {
  const request = root.lookupType(`${name}Request`);
  return {
    path: `/spark.connect.SparkConnectService/${name}`,
    serialize: (message) => Buffer.from(request.encode(message).finish()),
    deserialize: (bytes) => decode(root.get(response) ? response : "Empty", bytes),
  };
}

export function decode<Message>(name: string, bytes: Uint8Array): Message {
  const type = root.lookupType(name);
  return type.toObject(type.decode(bytes), { longs: Number }) as Message;
}
