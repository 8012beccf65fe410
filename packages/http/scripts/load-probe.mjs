// Loaded into the server by load.ts: answers each message with the memory that is alive.

process.on("message", () => {
  globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  process.send({ live: heapUsed + external, rss });
});
process.channel.unref();
