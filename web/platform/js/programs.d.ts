// The WebAssembly programs, as the main.cpp of platform, worker and unpacker bind them.

interface OpenedFile {
  name: string;
  bytes: Uint8Array;
  error: string;
}

/** As platform/mirror_writer.cpp writes it. Boxes are in the page's pixels. */
interface MirrorNode {
  role: 'button' | 'toggle' | 'slider' | 'field' | 'area' | 'drawing' | 'custom' | 'text' | 'heading';
  section: number;
  label: string;
  x: number;
  y: number;
  width: number;
  height: number;
  id?: number;
  value?: string;
  placeholder?: string;
  hint?: string;
  on?: boolean;
  disabled?: boolean;
  opensMenu?: boolean;
  position?: number;
  high?: number;
}

interface MirrorPage {
  focus: number;
  focusShown: boolean;
  dark: boolean;
  magnification: number;
  sections: {name: string, kind: 'region' | 'dialog' | 'menu'}[];
  nodes: MirrorNode[];
}

interface Program {
  setUp(density: number, appleKeys: boolean): string;
  start(): string;
  frame(seconds: number, width: number, height: number, density: number, moreDue: boolean): boolean;
  contextLost(): void;
  pinch(notches: number): void;
  mirrorChanges(): string;
  announcements(): string;
  fontFile(): Uint8Array;
  focus(control: number, shown: boolean): void;
  press(control: number): void;
  enter(field: number, text: string): void;
  keyboardUsed(used: boolean): void;
  touchStart(x: number, y: number, seconds: number): void;
  touchMove(x: number, y: number, seconds: number): void;
  touchEnd(seconds: number): number;
  touchCancel(): void;
  pinchAt(x: number, y: number): boolean;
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

interface Unpacker {
  memory: WebAssembly.Memory;
  _initialize(): void;
  begin(): number;
  input(): number;
  output(): number;
  feed(count: number): void;
  unpack(): number;
  ended(): number;
}
