// Starts an Emscripten program from bytes that are already here, so that it fetches nothing itself.

/**
 * @template Module
 * @param {ModuleFactory<Module>} factory
 * @param {ArrayBuffer} wasm
 * @param {object} [settings]
 * @returns {Promise<Module>}
 */
export function instantiate(factory, wasm, settings = {}) {
  return new Promise((resolve, reject) => {
    /**
     * @param {WebAssembly.Imports} imports
     * @param {(instance: WebAssembly.Instance) => void} receive
     */
    const instantiateWasm = (imports, receive) => {
      WebAssembly.instantiate(wasm, imports).then(({instance}) => receive(instance)).catch(reject);
      return {};
    };
    factory({...settings, instantiateWasm}).then(resolve, reject);
  });
}
