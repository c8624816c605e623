// Text that outlives the visit. Storage may be blocked or full, and an embed has none.

import {embedded} from './elements.js';

// Other pages of the same host share its storage.
const PREFIX = 'hazroute:';

/**
 * @template Result
 * @param {(storage: Storage) => Result} use
 */
function withStorage(use) {
  try {
    return embedded ? null : use(localStorage);
  } catch {
    return null;
  }
}

/** @param {string} key */
export const load = key => withStorage(storage => storage.getItem(PREFIX + key));

/**
 * @param {string} key
 * @param {string} text
 */
export const store = (key, text) => withStorage(storage => storage.setItem(PREFIX + key, text)) !== null;

/** @param {string} key */
export const erase = key => void withStorage(storage => storage.removeItem(PREFIX + key));

/** @param {(key: string) => void} changed Told what another tab has stored or erased. */
export function listenToStorage(changed) {
  if (embedded) return;
  addEventListener('storage', ({key}) => {
    if (key?.startsWith(PREFIX)) changed(key.slice(PREFIX.length));
  });
}
