// The page's web workers, by number.

/**
 * @typedef {object} WorkerListener
 * @property {(id: number, bytes: Uint8Array) => void} message
 * @property {(id: number, reason: string) => void} failed
 */

// A worker sends news many times a second while it works.
const SILENCE_MS = 500;

export const cores = () => navigator.hardwareConcurrency || 1;

export class Workers {
  /** @type {Map<number, Worker | null>} */
  #live = new Map();
  /** @type {Map<number, number>} When each was last heard. */
  #heard = new Map();
  #lastId = 0;
  #asleep = false;
  #script;
  #compiled;
  #listener;
  /** @type {Worker | undefined} Loads while the page starts, for the first run. */
  #spare;

  /**
   * @param {Blob} script
   * @param {WebAssembly.Module} compiled
   * @param {WorkerListener} listener
   */
  constructor(script, compiled, listener) {
    // From a Blob, a worker starts on file:// too.
    this.#script = URL.createObjectURL(script);
    this.#compiled = compiled;
    this.#listener = listener;
    try {
      this.#spare = this.#launch();
      this.#spare.onerror = this.#spare.onmessage = () => (this.#spare = undefined);
    } catch {
      // The first run tries again, and reports it.
    }
  }

  #launch() {
    const worker = new Worker(this.#script, {name: 'hazroute solver'});
    worker.postMessage({compiled: this.#compiled});
    return worker;
  }

  start() {
    const id = ++this.#lastId;
    try {
      const worker = this.#spare ?? this.#launch();
      this.#spare = undefined;
      worker.onmessage = ({data}) => {
        if (!(data instanceof Uint8Array)) this.#fail(id, data.failed);
        else if (this.#live.has(id)) this.#hear(id, data);
      };
      worker.onerror = event => {
        event.preventDefault();
        this.#fail(id, event.message ? `it failed (${event.message})` : 'the browser did not start it');
      };
      worker.postMessage({asleep: this.#asleep});
      this.#live.set(id, worker);
    } catch {
      this.#live.set(id, null);
      queueMicrotask(() => this.#fail(id, 'the browser did not start it'));
    }
    return id;
  }

  /**
   * @param {number} id
   * @param {Uint8Array} view
   */
  post(id, view) {
    const order = view.slice();
    this.#live.get(id)?.postMessage(order, [order.buffer]);
  }

  /** @param {number} id */
  end(id) {
    this.#live.get(id)?.terminate();
    this.#live.delete(id);
    this.#heard.delete(id);
  }

  /** Whether several workers are at work, and leave no core for the page. */
  fillTheCores() {
    const working = [...this.#heard.values()].filter(time => performance.now() - time < SILENCE_MS);
    return working.length >= Math.max(2, cores());
  }

  /** @param {boolean} asleep */
  setAsleep(asleep) {
    if (asleep === this.#asleep) return;
    this.#asleep = asleep;
    for (const worker of this.#live.values()) worker?.postMessage({asleep});
  }

  /**
   * @param {number} id
   * @param {Uint8Array} bytes
   */
  #hear(id, bytes) {
    this.#heard.set(id, performance.now());
    this.#listener.message(id, bytes);
  }

  /**
   * @param {number} id
   * @param {string} reason
   */
  #fail(id, reason) {
    if (!this.#live.has(id)) return;
    this.end(id);
    this.#listener.failed(id, reason);
  }
}
