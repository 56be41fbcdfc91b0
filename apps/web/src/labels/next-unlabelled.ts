import { toast } from 'sonner';
import { attempt } from '../ui/index.ts';
import type { Workspace } from '../workspace/context.ts';

/** Opens the next sample that lacks a label under a head that I am working on, and that no colleague has open. */
export async function openNextUnlabelled(workspace: Workspace): Promise<void> {
  const { project, entry } = workspace;
  if (!entry) return;
  const { taxonomy, document, store, me } = project;
  const every = taxonomy.heads.map(({ name }) => name);
  const heads = store.getState().workingOn?.heads.map((head) => taxonomy.headName(head)) ?? every;
  const avoid = document.peers.list.flatMap(({ person, sample }) => (person.id === me ? [] : (sample ?? [])));
  const claim = await project.lookForNext(entry, () =>
    project.api.claimUnlabelled(project.name, entry, { heads, avoid: [...new Set(avoid)] }),
  );
  if (!claim) return;
  if (claim.sample) return project.goTo(claim.sample.id);
  project.stall();
  const id = 'unlabelled';
  if (claim.with_others) {
    toast('The unlabelled samples that are left are with your colleagues', { id });
    return;
  }
  const lookFurther = (): void => {
    store.setState({ workingOn: undefined });
    attempt(() => openNextUnlabelled(workspace));
  };
  const action = every.some((name) => !heads.includes(name)) && { label: 'Other groups', onClick: lookFurther };
  toast.success(`Every other sample has a label under ${heads.join(' and ')}`, { id, action });
}
