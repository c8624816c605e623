// window.hazroute, the scripting interface of the hazroute page.

interface HazrouteSolveOptions {
  preset?: 'paper' | 'tuned';
  /** A whole number from 0 to 4294967295. */
  seed?: number;
  /** In seconds. */
  timeLimit?: number;
  /** Counted work for each island. The same work gives the same plan on every computer. */
  work?: number;
  /** The number of islands, each on a worker of its own as far as there are cores. */
  workers?: number;
}

interface HazroutePlacement {
  customer: string;
  /** Counts from 0 within its customer. */
  item: number;
  /** The corner nearest the origin, in the instance's unit. */
  x: number;
  y: number;
  rotated?: boolean;
}

interface HazroutePlan {
  format: 'hazroute-plan';
  version: 1;
  cost: number;
  /** False for a plan that needs more vehicles than the fleet has. */
  feasible: boolean;
  routes: {customers: string[]; placements: HazroutePlacement[]}[];
  /** What repeats the run: the solver's version, settings, seed and work. */
  run?: Record<string, unknown>;
}

/** A visible control, in CSS pixels from the page's top left corner. Labels may change between releases. */
interface HazrouteWidget {
  label: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Hazroute {
  /** Rejects, with the message that the page shows, if the page cannot start. */
  readonly ready: Promise<void>;
  /** Opens a file in any readable format. Rejects with the message that the page shows. */
  open(text: string, fileName?: string): Promise<void>;
  /** The best plan, when computing ends; playback may go on. Rejects if another run replaces this one. */
  solve(options?: HazrouteSolveOptions): Promise<HazroutePlan>;
  /** The best plan of the run on screen. */
  plan(): HazroutePlan | null;
  /** A link to what is on screen. */
  shareUrl(): Promise<string>;
  widgets(): HazrouteWidget[];
}

interface Window {
  hazroute: Hazroute;
}

declare const hazroute: Hazroute;
