import { toast } from 'sonner';
import type { Action } from '../actions/action.ts';
import { momentOf, tag } from '../events/tagging.ts';
import { categoryKeys, drawCategory } from '../picture/category-keys.ts';
import type { LabelKeyMode } from '../shell/preferences.ts';
import { chooseTab, turnToTab } from '../side/choice.ts';
import type { Workspace } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { chooseLabel } from './classifying.ts';
import { KEY_MODES, passingMode } from './key-mode.ts';

const TOAST = { id: 'label-keys' };

/** What a key does in a mode, if anything. */
function meaningOf(sample: OpenSample, mode: LabelKeyMode, chord: string): (() => void) | undefined {
  const { project } = sample;
  if (mode === 'category') {
    const category = categoryKeys(project.taxonomy.categories).find(({ key }) => key === chord.toLowerCase());
    return category && (() => drawCategory(sample, category.number));
  }
  const { labels } = project.taxonomy;
  const own = labels.find(({ key }) => key === chord);
  // A capital that is no label's own key is Shift with a label's key, which starts a range.
  const label = own ?? labels.find(({ key }) => key === chord.toLowerCase());
  if (!label) return undefined;
  if (mode === 'tag') return () => tag(sample, label.id, momentOf(sample), !own);
  return () => {
    turnToTab(project, KEY_MODES.classify.tab);
    chooseLabel(sample, label.id);
  };
}

/** A letter or a digit does what the top bar says, or else says why it does not. */
export function labelKeyAction({ project, sample }: Workspace, chord: string): Pick<Action, 'run'> | undefined {
  if (!sample || chord.length > 1) return undefined;
  const { preferences } = project;
  const passing = passingMode(preferences);
  const meaning = meaningOf(sample, preferences.labelKeys, chord);
  if (!meaning && !meaningOf(sample, passing ?? 'tag', chord)) return undefined;
  const offer = (mode: LabelKeyMode): void => {
    const action = { label: KEY_MODES[mode].short, onClick: () => chooseTab(project, KEY_MODES[mode].tab) };
    const now = passing ? 'are off on this tab' : KEY_MODES[preferences.labelKeys].does;
    toast(`Label keys ${now}. Should they ${KEY_MODES[mode].does}?`, { ...TOAST, action });
  };
  const run = (): void => {
    if (sample.lock) toast(sample.lock.explanation, { id: 'locked' });
    else if (project.store.getState().stalled)
      toast.warning('No other sample opened. To label this one, press Esc first', TOAST);
    else if (passing || !meaning) offer(passing ?? 'tag');
    else meaning();
  };
  return { run };
}
