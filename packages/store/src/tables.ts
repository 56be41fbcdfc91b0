import type { Role } from '@touchline/model';
import type { Generated, Kysely } from 'kysely';
import type { AttemptTables } from './attempts.ts';
import type { KeyedWriteTables } from './keyed-writes.ts';
import type { ModelRunTables } from './model-runs.ts';
import type { SnapshotTables } from './snapshots/tables.ts';
import type { WorkflowTables } from './workflow/tables.ts';

/** Times are ISO text in UTC. `migrations/` says what each table is for. */
export interface Tables extends AttemptTables, WorkflowTables, SnapshotTables, KeyedWriteTables, ModelRunTables {
  settings: { key: string; value: string };
  projects: {
    id: string;
    name: string;
    name_key: string;
    folder: string | null;
    generation: number;
    head: number;
    created_at: string;
  };
  media_roots: { project_id: string; path: string };
  imports: { project_id: string; path: string; sha256: string; created_at: string };
  former_names: { sample_id: string; name: string; created_at: string };
  import_steps: {
    id: string;
    project_id: string;
    file: string;
    author: string | null;
    created_at: string;
    after_cut: number;
    until_cut: number;
    samples: string;
    annotations: number;
    sha256: string | null;
    undone_at: string | null;
  };
  samples: {
    id: string;
    project_id: string;
    name: string;
    name_key: string;
    position: number;
    layout: number;
    seed: string | null;
    annotations: number;
    predictions: number;
    deleted_at: Generated<string | null>;
  };
  sample_labels: {
    project_id: string;
    position: number;
    label: string;
    classifies: string | null;
    uses: number | null;
  };
  sample_questions: { project_id: string; position: number; question: string };
  documents: {
    name: string;
    project_id: string;
    sample_id: string | null;
    layout: number;
    origin: Uint8Array;
    checkpoint: Generated<Uint8Array | null>;
    checkpoint_seq: Generated<number>;
  };
  updates: {
    project_id: string;
    seq: number;
    document: string;
    author: string | null;
    writer: string;
    created_at: string;
    data: Uint8Array;
  };
  user: {
    id: string;
    name: string;
    username: string;
    email: string;
    emailVerified: boolean;
    createdAt: string;
    updatedAt: string;
  };
  account: {
    id: string;
    userId: string;
    accountId: string;
    providerId: string;
    password: string | null;
    createdAt: string;
    updatedAt: string;
  };
  members: { project_id: string; user_id: string; role: Role };
  session: { id: string; userId: string };
  tokens: {
    hash: string;
    user_id: string;
    project_id: string;
    role: Role;
    created_at: string;
    name: string | null;
    last_used_at: string | null;
  };
  password_resets: { hash: string; user_id: string; created_by: string | null; expires_at: string };
  invite_uses: { invite: string; user_id: string };
  invites: { hash: string; project_id: string; role: Role; created_by: string; expires_at: string };
  comments: {
    id: string;
    sample_id: string;
    seq: number;
    author: string;
    text: string;
    time: string | null;
    annotation: string | null;
    reply_to: string | null;
    created_at: string;
    resolved_at: string | null;
    resolved_by: string | null;
    edited_at: string | null;
    spot: string | null;
  };
  comment_mentions: { comment_id: string; user_id: string; name: string };
  unread_comments: { user_id: string; comment_id: string };
  passes: {
    sample_id: string;
    user_id: string;
    created_at: string;
    finished_at: string | null;
    closed_at: string | null;
  };
  pass_dismissals: { sample_id: string; annotation: string };
  anchors: { sample_id: string; input: string; path: string; place: number; anchor: string };
}

/** The database, or a transaction on it. */
export type Db = Kysely<Tables>;

/** What makes two names the same name, whatever their letter case. */
export function nameKey(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

export function now(): string {
  return new Date().toISOString();
}

/** Statements take a bounded number of parameters. */
export function batches<T>(rows: readonly T[], size = 500): T[][] {
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, index) =>
    rows.slice(index * size, (index + 1) * size),
  );
}
