import type { Generated } from 'kysely';

export interface SnapshotTables {
  snapshots: {
    project_id: string;
    id: string;
    cut: number;
    created_at: string;
    bytes: number;
    samples: number;
    annotations: number;
    sha256: string;
    name: string | null;
    details: string | null;
    one_off: number;
  };
  snapshot_plans: {
    project_id: string;
    settings: string;
    turn_at: string;
    checked_cut: number;
    failure: Generated<string | null>;
  };
  targets: { name: string; place: string };
  deliveries: {
    project_id: string;
    snapshot_id: string;
    target: string;
    state: 'waiting' | 'delivered' | 'failed';
    attempts: number;
    due_at: string;
    error: Generated<string | null>;
  };
}
