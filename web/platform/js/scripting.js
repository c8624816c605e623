// window.hazroute, as static/hazroute.d.ts declares it.

export class Requests {
  /** @type {Map<number, {resolve: (value: any) => void, reject: (error: Error) => void}>} */
  #pending = new Map();
  #lastId = 0;
  /** @type {(id: number, name: string, json: string) => void} */
  send = () => {};
  /** Called when a request is made or answered. */
  changed = () => {};

  get waiting() {
    return this.#pending.size > 0;
  }

  /**
   * @param {string} name
   * @param {object} options
   * @param {(value: any) => void} resolve
   * @param {(error: Error) => void} reject
   */
  ask(name, options, resolve, reject) {
    const json = JSON.stringify(options);
    this.#pending.set(++this.#lastId, {resolve, reject});
    this.send(this.#lastId, name, json);
    this.changed();
  }

  /**
   * For a request that the page answers at once. Null before the page has started.
   * @param {string} name
   */
  askNow(name) {
    let answer = null;
    this.ask(name, {}, value => (answer = value), () => {});
    this.#take(this.#lastId);
    return answer;
  }

  /**
   * @param {number} id
   * @param {string} json
   */
  reply(id, json) {
    this.#take(id)?.resolve(JSON.parse(json));
  }

  /**
   * @param {number} id
   * @param {string} message
   */
  reject(id, message) {
    this.#take(id)?.reject(new Error(message));
  }

  /**
   * Rejects every request, now and later.
   * @param {string} message
   */
  close(message) {
    this.send = id => this.reject(id, message);
    for (const id of [...this.#pending.keys()]) this.reject(id, message);
  }

  /** @param {number} id */
  #take(id) {
    const request = this.#pending.get(id);
    this.#pending.delete(id);
    this.changed();
    return request;
  }
}

/**
 * @param {Promise<void>} ready
 * @param {Requests} requests
 * @param {() => HazrouteWidget[]} widgets
 * @returns {Hazroute}
 */
export function scriptingInterface(ready, requests, widgets) {
  // A large file takes a while to open, and the calls that follow it are about that file.
  let opened = ready;
  /**
   * @param {string} name
   * @param {object} options
   */
  const ask = async (name, options = {}) => {
    await opened;
    return new Promise((resolve, reject) => requests.ask(name, options, resolve, reject));
  };
  return {
    ready,
    async open(text, fileName = '') {
      if (typeof text !== 'string') throw new TypeError('hazroute.open takes the text of a file, as a string.');
      // UTF-8 has no form for half of a surrogate pair.
      const opening = ask('open', {text: text.replace(/\p{Surrogate}/gu, '\uFFFD'), fileName: String(fileName)});
      opened = opening.catch(() => ready);
      // Whoever makes the next call hears of it.
      opened.catch(() => {});
      await opening;
    },
    solve: options => ask('solve', options ?? {}),
    plan: () => requests.askNow('plan'),
    shareUrl: () => ask('shareUrl'),
    widgets,
  };
}
