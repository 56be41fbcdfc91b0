import type { ReactNode } from 'react';
import { useFirstPage } from '../samples/pages.ts';
import { Checkbox } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';

/** The export's filter, with how many samples pass it. */
export function ApprovedOnly({
  checked,
  onChange,
}: {
  checked: boolean;
  onChange: (checked: boolean) => void;
}): ReactNode {
  const total = useFirstPage(useWorkspace().project, { stage: 'approved' }).data?.total;
  return (
    <Checkbox checked={checked} onChange={({ target }) => onChange(target.checked)}>
      Only approved samples{total !== undefined && ` (${total.toLocaleString('en')})`}
    </Checkbox>
  );
}
