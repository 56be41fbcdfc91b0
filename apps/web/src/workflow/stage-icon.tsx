import type { Stage } from '@touchline/model';
import { CircleAlert, CircleCheck, CircleDashed, CircleDotDashed, type LucideIcon, ScanEye } from 'lucide-react';
import type { ReactNode } from 'react';

/** Each has a shape of its own, so that colour is never the only signal. */
export const STAGE_LOOKS: Record<Stage, { icon: LucideIcon; color: string }> = {
  todo: { icon: CircleDashed, color: 'var(--text-dim)' },
  in_progress: { icon: CircleDotDashed, color: 'var(--accent)' },
  in_review: { icon: ScanEye, color: 'var(--warn)' },
  changes_requested: { icon: CircleAlert, color: 'var(--danger)' },
  approved: { icon: CircleCheck, color: 'var(--ok)' },
};

export function StageIcon({ stage }: { stage: Stage }): ReactNode {
  const { icon: Icon, color } = STAGE_LOOKS[stage];
  return <Icon aria-hidden style={{ color }} />;
}
