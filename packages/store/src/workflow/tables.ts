import type { Stage, StageChange, VerdictKind } from '@touchline/model';
import type { Generated } from 'kysely';

/** Names a sample in the tables that the list filters by. */
export interface SampleSlot {
  project_id: string;
  position: number;
}

export interface WorkflowTables {
  stages: SampleSlot & { stage: Stage; changed_seq: number; approver: Generated<string | null> };
  stage_changes: {
    sample_id: string;
    seq: number;
    project_id: string;
    previous: Stage;
    stage: Stage;
    cause: StageChange['cause'];
    author: string | null;
    note: string | null;
    created_at: string;
  };
  sample_edits: SampleSlot & { author: string; edits: number; last_seq: number };
  shares: SampleSlot & {
    id: string;
    place: number;
    user_id: string;
    time: string | null;
    head: string | null;
    done_at: string | null;
  };
  verdicts: {
    sample_id: string;
    annotation: string;
    verdict: VerdictKind;
    seen: string;
    author: string;
    created_at: string;
  };
}
