// The two WebAssembly programs, as platform/main.cpp and worker/main.cpp bind them.

interface OpenedFile {
  name: string;
  bytes: Uint8Array;
  error: string;
}

interface Program {
  start(density: number, appleKeys: boolean): string;
  frame(seconds: number, width: number, height: number, density: number): boolean;
  contextLost(): void;
  pinch(notches: number): void;
  paste(text: string): boolean;
  typing(): boolean;
  fileLimit(): number;
  widgets(): HazrouteWidget[];
  filesOpened(files: OpenedFile[]): void;
  workerMessage(worker: number, bytes: Uint8Array): void;
  workerFailed(worker: number, reason: string): void;
  urlChanged(): void;
  storageChanged(key: string): void;
  request(id: number, name: string, json: string): void;
}

interface Solver {
  receive(bytes: Uint8Array): void;
  workASlice(): boolean;
}

type ModuleFactory<Module> = (settings: object) => Promise<Module>;

declare const createPageModule: ModuleFactory<{Program: new (bridge: object) => Program}>;
declare const createWorkerModule: ModuleFactory<{Solver: new (send: (view: Uint8Array) => void) => Solver}>;
