/* The types of `touchline/client`. Everything here is public, and keeps working in later releases. */

export interface ConnectOptions {
  /** Such as `http://127.0.0.1:4680`. */
  url: string;
  /** From `touchline token create`. A page served by Touchline itself may leave it out, and is then the signed-in person. */
  token?: string;
}

/** Rejects at once if the server cannot be reached or the token is wrong. */
export function connect(options: ConnectOptions): Promise<Touchline>;

export interface Touchline {
  /** Resolves once the sample is synced; the others then see your name. Rejects at once if it is denied or does not exist. */
  open(project: string, sample: string): Promise<LiveSample>;
  /** Waits up to five seconds for unsaved changes, then disconnects. Rejects if some are still unsaved. */
  close(): Promise<void>;
}

/** Any other key is kept as an attribute of the event, but for `touchline` and, in a sample with a UTC start, `timestamp_utc`. */
export interface EventFields {
  head: string;
  label: string;
  position_ms: number;
  end_ms?: number;
  /** Makes it a prediction. */
  confidence_score?: number;
  [attribute: string]: unknown;
}

/** `null` removes `end_ms` or `confidence_score`, and `undefined` removes an attribute. A range that is moved keeps its length. */
export interface EventPatch {
  head?: string;
  label?: string;
  position_ms?: number;
  end_ms?: number | null;
  confidence_score?: number | null;
  [attribute: string]: unknown;
}

export interface OslEvent extends EventFields {
  /** Only with `{ ids: true }`. */
  touchline?: { id: string };
}

/**
 * An object on one frame, in pixels of the upright picture or, on a point cloud, in metres of the world. A box is two
 * opposite corners; a mask is COCO's run lengths, and on a cloud has the size `[points, 1]`.
 */
export type ShapeFields = {
  position_ms: number;
  /** The index of the input; 0 without it. */
  input?: number;
  /** An outline stays on the frames after this one, unless it is the last. */
  last?: boolean;
  /** Makes it a prediction. */
  confidence_score?: number;
  attributes?: Record<string, unknown>;
} & (
  | { type: 'box' | 'polygon' | 'polyline' | 'point'; points: [x: number, y: number][] }
  | { type: 'mask'; size: [height: number, width: number]; counts: string; erase?: boolean }
  | { type: 'polygon3d' | 'polyline3d' | 'point3d'; points: [x: number, y: number, z: number][] }
  | {
      type: 'cuboid';
      center: [x: number, y: number, z: number];
      dimensions: [length: number, width: number, height: number];
      rotation?: [w: number, x: number, y: number, z: number];
    }
);

/** Empty blocks are left out, as in a file. A flawed record is as it came, whatever its type says here. */
export interface OslSample {
  id: string;
  events?: OslEvent[];
  [key: string]: unknown;
}

/** Edits apply at once, here, and throw if they are malformed. They go on working while the server is away. */
export interface LiveSample {
  toOsl(options?: { ids?: boolean }): OslSample;
  /** Called after each change to the sample or the taxonomy, anyone's. Returns a function that stops it. */
  onChange(listener: () => void): () => void;
  /** Called, before `saved()` resolves, when an edit of yours has put an approved sample back in review. */
  onWarning(listener: (message: string) => void): () => void;
  /** Returns the new event's id. */
  addEvent(event: EventFields): string;
  updateEvent(id: string, patch: EventPatch): void;
  /** Starts an object in the picture, of the category with this name or id. Returns the object's id. */
  addObject(category: string | number, shape: ShapeFields): string;
  /** Gives an object a keyframe, or paints on its mask on that frame. */
  drawShape(id: string, shape: ShapeFields): void;
  /** These attributes then hold on every frame; `undefined` removes one. */
  updateObject(id: string, patch: { category?: string | number; attributes?: Record<string, unknown> }): void;
  /** Returns the link's id. */
  addLink(from: string, to: string): string;
  /** Removes any annotation. */
  remove(id: string): void;
  /** Undoes this client's last edit. False if there is none, or someone else has overwritten it since. */
  undo(): boolean;
  redo(): boolean;
  /** Shows the others a playhead with your name, moving on at `rate` times real time (0 to 16). `null` hides it. */
  setPlayhead(position_ms: number | null, rate?: number): void;
  /** Resolves when every edit so far is on the server's disk. Waits while the server is away; rejects on a refusal. */
  saved(): Promise<void>;
  /**
   * Called when the project has been restored from a backup. This object then keeps what it had, for `toOsl()`, takes no
   * more edits, and sends nothing; `saved()` rejects.
   */
  onRestore(listener: () => void): () => void;
  /** After a restore, closes this object and opens the restored sample, with or without what the backup lacks. */
  afterRestore(choice: 'apply' | 'discard'): Promise<LiveSample>;
  /** Leaves the sample. Unsaved changes go on being sent until the connection is closed. */
  close(): void;
}
