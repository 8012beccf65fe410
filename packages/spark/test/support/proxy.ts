import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/**
 * A proxy on loopback in front of a Spark Connect server, which drops a connection once it has passed
 * `cutAfter` bytes back to the client. `cuts` counts them.
 */
export async function cuttingProxy(connection, cutAfter) {
  const [, host, port, parameters] = /^sc:\/\/([^:]+):(\d+)(.*)$/.exec(connection);
  const proxy = { cuts: 0, address: "" };
  const server = createServer((client) => {
    const upstream = connect(Number(port), host);
    let passed = 0;
    client.pipe(upstream).on("data", (bytes) => {
      if (passed > cutAfter) return;
      client.write(bytes.subarray(0, cutAfter - passed));
      passed += bytes.length;
      if (passed <= cutAfter) return;
      proxy.cuts++;
      client.destroySoon();
    });
    for (const [one, other] of [
      [client, upstream],
      [upstream, client],
    ])
      one.on("error", () => {}).on("close", () => other.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  proxy.address = `sc://127.0.0.1:${server.address().port}${parameters}`;
  return proxy;
}
