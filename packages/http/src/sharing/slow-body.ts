import { BallparkError } from "@ballpark/core";

/** A client is too slow if it keeps the service waiting this long for so many bytes. */
const PATIENCE_MILLISECONDS = 5000;
const LEAST_BYTES = 65_536;

/**
 * A client may send as slowly as it likes, until other requests need the thread or the memory that it holds.
 * Then its body ends in `REQUEST_TIMEOUT`.
 */
export async function* unlessStalling(
  body: AsyncIterator<Uint8Array>,
  othersWait: () => boolean,
): AsyncGenerator<Uint8Array> {
  let [bytes, waited] = [0, 0];
  for (;;) {
    const start = Date.now();
    const isStalling = (): boolean => waited + Date.now() - start > PATIENCE_MILLISECONDS && othersWait();
    const { done, value } = await unless(isStalling, body.next());
    if (done) return;
    [bytes, waited] = [bytes + value.length, waited + Date.now() - start];
    if (bytes >= LEAST_BYTES) [bytes, waited] = [0, 0];
    yield value;
  }
}

const CHECK_MILLISECONDS = 250;

function unless<Value>(isStalling: () => boolean, arrival: Promise<Value>): Promise<Value> {
  let timer: ReturnType<typeof setInterval>;
  return new Promise<Value>((resolve, reject) => {
    const check = (): void => {
      if (!isStalling()) return;
      const message = "The body arrived too slowly while other requests waited. Send it again, in one go.";
      reject(new BallparkError("REQUEST_TIMEOUT", message));
    };
    timer = setInterval(check, CHECK_MILLISECONDS);
    arrival.then(resolve, reject);
    check();
  }).finally(() => clearInterval(timer));
}
