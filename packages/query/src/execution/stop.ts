/** The items that come before `stop` is aborted. It ends at once then, even while it is waiting for the next. */
export async function* untilStopped<Item>(
  items: AsyncIterable<Item>,
  stop: AbortSignal,
): AsyncGenerator<Item> {
  const iterator = items[Symbol.asyncIterator]();
  let giveUp = (): void => {};
  const onStop = (): void => giveUp();
  stop.addEventListener("abort", onStop);
  try {
    while (!stop.aborted) {
      const next = await new Promise<IteratorResult<Item>>((resolve, reject) => {
        giveUp = () => resolve({ done: true, value: undefined });
        iterator.next().then(resolve, reject);
      });
      if (next.done) return;
      yield next.value;
    }
  } finally {
    stop.removeEventListener("abort", onStop);
    // An iterator answers this only after the item that was given up, which may never come.
    const returning = iterator.return?.().catch(() => {});
    if (!stop.aborted) await returning;
  }
}
