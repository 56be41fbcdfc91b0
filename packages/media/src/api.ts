import { Millis } from '@touchline/model';
import * as z from 'zod';

/* The bodies of the media routes, shared by the server and the player. */

/** A `remux` holds the same packets in an MP4; a `proxy` is encoded anew as H.264. */
export const CopyKind = z.enum(['remux', 'proxy']);
export type CopyKind = z.infer<typeof CopyKind>;

export const CopyStatus = z.object({
  state: z.enum(['none', 'queued', 'running', 'ready', 'failed']),
  /** From 0 to 1, while running, if the video's length is known. */
  progress: z.number().optional(),
  /** Why it failed. */
  message: z.string().optional(),
  /** With a proxy that is ready, of a container that has no index: the original's upright size. */
  original: z.object({ width: z.int(), height: z.int() }).optional(),
});
export type CopyStatus = z.infer<typeof CopyStatus>;

export const MediaStatus = z.object({
  found: z.boolean(),
  /** The paths that were tried, in order. */
  looked_at: z.array(z.string()),
  /** Why it was not found, and the way out. */
  message: z.string().optional(),
  size: z.int().optional(),
  /** Changes whenever the file does. */
  version: z.string().optional(),
  /** By the file's first bytes, under ffmpeg's name for it. */
  container: z.string().optional(),
});
export type MediaStatus = z.infer<typeof MediaStatus>;

/** Ties one unbroken run of a stream's timestamps to the input's time. */
export const Anchor = z.object({
  /** A segment's media sequence number. */
  sequence: z.int(),
  /** The lowest sequence number known to be in the same run. */
  run_start: z.int(),
  /** The segment's discontinuity sequence number. */
  discontinuity: z.int(),
  /** The timestamp in the stream of the segment's first picture. */
  timestamp_ms: Millis,
  /** The input's time of that picture. */
  time_ms: Millis,
  /** The segment's program date-time, since 1970. */
  date_ms: Millis.optional(),
});
export type Anchor = z.infer<typeof Anchor>;

/** In the order stored. They are never changed or removed. */
export const AnchorList = z.object({ anchors: z.array(Anchor) });
export type AnchorList = z.infer<typeof AnchorList>;

export const NewAnchor = z.object({
  anchor: Anchor,
  /** How many anchors the sender has seen. If there are more by now, nothing is stored. */
  after: z.int().min(0),
});
export type NewAnchor = z.infer<typeof NewAnchor>;
