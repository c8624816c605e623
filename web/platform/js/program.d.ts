// The WebAssembly program, as the main.cpp of platform and of worker bind it.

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
  takeInput(): void;
  contextLost(): void;
  pinch(notches: number): void;
  mirrorChanges(): string;
  announcements(): string;
  fontFile(name: string): Uint8Array;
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
  leaving(): void;
  urlChanged(): void;
  storageChanged(key: string): void;
  request(id: number, name: string, json: string): void;
}

interface Solver {
  receive(bytes: Uint8Array): void;
  workASlice(): boolean;
}

interface ProgramModule {
  Program: new (bridge: object) => Program;
  Solver: new (send: (view: Uint8Array) => void) => Solver;
}

/** Emscripten's loader, which stands before our scripts. */
declare function createModule(settings: object): Promise<ProgramModule>;
