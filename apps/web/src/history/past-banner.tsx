import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { openDialog } from '../shell/dialogs.tsx';
import { Banner, Button } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { CompareDialog } from './compare-dialog.tsx';
import { leavePast } from './past.ts';
import { canRestore, RestoreDialog } from './restore-dialog.tsx';

export function PastBanner(): ReactNode {
  const { sample } = useWorkspace();
  const past = sample?.past;
  if (!sample || !past) return null;
  const restoring = (
    <RestoreDialog title={`Restore the sample as it was ${past.when}`} request={{ after: past.version }} />
  );
  return (
    <Banner
      icon={History}
      label="Earlier state"
      text={`This is the sample as it was ${past.when}. It cannot be edited.`}
    >
      <Button onClick={() => openDialog(<CompareDialog one={past} />)}>Compare with now</Button>
      {canRestore(sample) && <Button onClick={() => openDialog(restoring)}>Restore this…</Button>}
      <Button variant="primary" onClick={() => leavePast(sample)}>
        Back to now
      </Button>
    </Banner>
  );
}
