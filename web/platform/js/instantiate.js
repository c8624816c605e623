// Starts the program from its compiled module, so that Emscripten fetches nothing itself.

/**
 * @param {WebAssembly.Module} compiled
 * @param {object} [settings]
 * @returns {Promise<ProgramModule>}
 */
export function instantiate(compiled, settings = {}) {
  return new Promise((resolve, reject) => {
    /**
     * @param {WebAssembly.Imports} imports
     * @param {(instance: WebAssembly.Instance) => void} receive
     */
    const instantiateWasm = (imports, receive) => {
      WebAssembly.instantiate(compiled, imports).then(receive).catch(reject);
      return {};
    };
    createModule({...settings, instantiateWasm}).then(resolve, reject);
  });
}
