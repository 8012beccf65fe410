// A Worker's 128 MB are for all the requests that it runs at once.
//
// The request that holds the most is bound by its own limits alone, so there is always one that can finish.
// All the others together may hold `shared` bytes, and one that would pass that waits.

import { serviceBusy } from "../problem.js";

/** Polled, because a Worker's request must not wait for a promise that another request settles. */
const POLL_MILLISECONDS = 10;
const MOST_WAIT_MILLISECONDS = 30_000;
const MOST_WAITING = 256;

/** The runtime may drop a request, timers and all, without running its `finally`. Its lease then lapses. */
const LEASE_MILLISECONDS = 60_000;

interface Lease {
  bytes: number;
  isWaiting: boolean;
  renewedAt: number;
}

/** One request's part of the memory. */
export interface Tenant {
  /** For memory that has been taken already. */
  hold(bytes: number): void;
  /** Waits until the request may hold so much in all. Throws `SERVICE_BUSY` if that takes too long. */
  request(bytes: number): Promise<void>;
  leave(): void;
}

export class SharedMemory {
  readonly #shared: number;
  readonly #leases = new Set<Lease>();

  constructor(shared: number) {
    this.#shared = shared;
  }

  get waiting(): number {
    return this.#current().filter((lease) => lease.isWaiting).length;
  }

  join(): Tenant {
    const lease: Lease = { bytes: 0, isWaiting: false, renewedAt: 0 };
    const renew = (): void => {
      lease.renewedAt = Date.now();
      this.#leases.add(lease);
    };
    const renewal = setInterval(renew, LEASE_MILLISECONDS / 4);
    renew();
    return {
      hold(bytes) {
        lease.bytes = bytes;
      },
      request: (bytes) => this.#grant(lease, bytes),
      leave: () => {
        clearInterval(renewal);
        this.#leases.delete(lease);
      },
    };
  }

  async #grant(lease: Lease, bytes: number): Promise<void> {
    const deadline = Date.now() + MOST_WAIT_MILLISECONDS;
    while (!this.#hasRoom(lease, bytes)) {
      const isQueueFull = !lease.isWaiting && this.waiting >= MOST_WAITING;
      if (isQueueFull || Date.now() >= deadline)
        throw serviceBusy("Other requests hold the service's memory.");
      lease.isWaiting = true;
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    }
    Object.assign(lease, { bytes, isWaiting: false });
  }

  #hasRoom(lease: Lease, bytes: number): boolean {
    const others = this.#current().flatMap((other) => (other === lease ? [] : other.bytes));
    const largest = Math.max(0, ...others);
    if (lease.bytes >= largest) return true;
    return others.reduce((total, held) => total + held, bytes) - Math.max(largest, bytes) <= this.#shared;
  }

  #current(): Lease[] {
    const now = Date.now();
    for (const lease of this.#leases)
      if (now - lease.renewedAt > LEASE_MILLISECONDS) this.#leases.delete(lease);
    return [...this.#leases];
  }
}
