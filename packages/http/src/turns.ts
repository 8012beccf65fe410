import type { OpenSource } from "@ballpark/query";

const TURN_MILLISECONDS = 50;

/**
 * Makes the sources of one run give way to the event loop now and then. Over data that is already in memory,
 * a run would otherwise hold up every other request, and never hear that its client has gone.
 */
export function takingTurns(): (open: OpenSource) => OpenSource {
  let turnStart = Date.now();
  async function* paced<Batch>(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
    for await (const batch of batches) {
      await giveWay();
      yield batch;
    }
  }
  async function giveWay(): Promise<void> {
    if (Date.now() - turnStart < TURN_MILLISECONDS) return;
    await new Promise((resolve) => setTimeout(resolve));
    turnStart = Date.now();
  }
  return (open) => async (hints) => {
    await giveWay();
    const source = await open(hints);
    return { ...source, scan: (columns, tally) => paced(source.scan(columns, tally)) };
  };
}
