import { afterEach, expect, test, vi } from "vitest";
import { parseAddress } from "../../src/connect/address.js";

afterEach(() => vi.unstubAllEnvs());

const SESSION = "550e8400-e29b-41d4-a716-446655440000";

test.each([
  ["sc://spark", { endpoint: "spark:15002", usesTls: false, headers: {} }],
  ["sc://spark.example:443/", { endpoint: "spark.example:443", usesTls: false }],
  ["sc://[::1]:7/;use_ssl=TRUE", { endpoint: "[::1]:7", usesTls: true }],
  ["sc://spark/;token=a%3Bb==", { usesTls: true, headers: { authorization: "Bearer a;b==" } }],
  ["sc://spark/;token=t;use_ssl=false", { usesTls: true }],
  ["sc://localhost/;token=t", { usesTls: false, headers: { authorization: "Bearer t" } }],
  [
    `sc://spark/;user_id=u;user_agent=a;session_id=${SESSION}`,
    { userId: "u", userAgent: "a", sessionId: SESSION },
  ],
  ["sc://spark/;grpc_max_message_size=9", { maxMessageBytes: 9 }],
  ["sc://spark/;max_retries=0", { maxRetries: 0, headers: {} }],
])("reads %s", (text, address) => {
  expect(parseAddress(text)).toMatchObject(address);
});

test("only the parameters that Spark does not define become headers", () => {
  const { headers } = parseAddress(
    "sc://spark/;x-cluster-id=7;use_ssl=true;user_id=u;grpc_keepalive_time_ms=5",
  );
  expect(headers).toEqual({ "x-cluster-id": "7" });
});

test("the token may come from Spark's variable", () => {
  vi.stubEnv("SPARK_CONNECT_AUTHENTICATE_TOKEN", "t");
  expect(parseAddress("sc://spark")).toMatchObject({ usesTls: true, headers: { authorization: "Bearer t" } });
  expect(parseAddress("sc://spark/;token=u").headers).toEqual({ authorization: "Bearer u" });
});

test.each([
  ["spark:15002", "must look like"],
  ["http://spark/;token=SECRET", "must look like"],
  ["sc://", "must look like"],
  ["sc://spark/path;token=SECRET", "must look like"],
  ["sc://spark;token=SECRET", "must look like"],
  ["sc://spark:70000", "port 70000"],
  ["sc://spark/;SECRET", "name=value"],
  ["sc://spark/;token=SECRET%", "stray %"],
  ["sc://spark/;token=SECRET%0A", "plain ASCII"],
  ["sc://spark/;use_ssl=yes", "true or false"],
  ["sc://spark/;session_id=7", "UUID"],
  ["sc://spark/;grpc_max_message_size=big", "positive integer"],
  [undefined, "must look like"],
])("refuses %s, and shows no secret", (text, fault) => {
  const message = expect.stringMatching(new RegExp(`^(?!.*SECRET).*${fault}`));
  expect(() => parseAddress(text)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT", message }));
});
