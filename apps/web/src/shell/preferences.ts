import * as z from 'zod';
import { create } from 'zustand';

const STORAGE_KEY = 'touchline:preferences:1';

function panel(size: number, folded = false): z.ZodType<{ size: number; folded: boolean }> {
  return z.object({ size: z.number().positive(), folded: z.boolean() }).catch({ size, folded });
}

/** What a letter or a digit does in the workspace. */
export const LabelKeyMode = z.enum(['tag', 'classify', 'category']);
export type LabelKeyMode = z.infer<typeof LabelKeyMode>;

const StoredProjectPreferences = z.object({
  tab: z.string().optional().catch(undefined),
  /** Tabs that the project was seen to use, or that the person added. */
  tabs: z.array(z.string()).catch([]),
  labelKeys: LabelKeyMode.optional().catch(undefined),
  /** What earlier releases kept in place of `labelKeys`. */
  classifying: z.boolean().optional().catch(undefined),
  foldedHeads: z.array(z.string()).catch([]),
  /** The `seq` of the last notice of a reopened sample that was dismissed. */
  reopenedSeen: z.number().optional().catch(undefined),
  /** The ids of model runs whose outcome was dismissed. */
  runsSeen: z.array(z.string()).optional().catch(undefined),
});
const ProjectPreferences = StoredProjectPreferences.transform(({ classifying, labelKeys, ...rest }) => {
  const earlier: LabelKeyMode = rest.tab === 'objects' ? 'category' : classifying ? 'classify' : 'tag';
  return { ...rest, labelKeys: labelKeys ?? earlier };
});
export type ProjectPreferences = z.infer<typeof ProjectPreferences>;

const USUAL_SIZES = {
  tablet: { samples: 216, side: 330, timeline: 260 },
  laptop: { samples: 216, side: 388, timeline: 260 },
  roomy: { samples: 260, side: 440, timeline: 366 },
};

export function windowKind(): keyof typeof USUAL_SIZES {
  const width = typeof window === 'undefined' ? 0 : window.innerWidth;
  return width >= 1600 ? 'roomy' : width < 1100 ? 'tablet' : 'laptop';
}

/** A size that the person has not changed follows the window, as when a laptop leaves its monitor. */
export function panelSize(name: 'samples' | 'side' | 'timeline'): number {
  const { size } = usePreferences.getState()[name];
  return Object.values(USUAL_SIZES).some((usual) => usual[name] === size) ? USUAL_SIZES[windowKind()][name] : size;
}

const usual = USUAL_SIZES[windowKind()];

/** Each field falls back by itself, so that one unreadable value loses nothing else. */
const Preferences = z.object({
  theme: z.enum(['dark', 'light']).catch('dark'),
  shortJump: z.number().positive().catch(1000),
  longJump: z.number().positive().catch(5000),
  captionsOverVideo: z.boolean().catch(true),
  captionLanguage: z.string().catch('en'),
  samples: panel(usual.samples, windowKind() === 'tablet'),
  side: panel(usual.side),
  timeline: panel(usual.timeline),
  /** The timeline's height while classifying, when it has few lanes to show. */
  lowTimeline: z.number().positive().catch(120),
  /** In pixels of the picture. */
  brushSize: z.number().min(1).max(400).catch(24),
  floodTolerance: z.number().min(0).max(100).catch(12),
  protectMasks: z.boolean().catch(false),
  objectOpacity: z.number().min(0).max(100).catch(45),
  objectNames: z.boolean().catch(true),
  cloudColoring: z.enum(['height', 'intensity', 'label']).catch('height'),
  pointSize: z.number().min(1).max(6).catch(1.5),
  sideViews: z.boolean().catch(true),
  projectPoints: z.boolean().catch(true),
  projects: z.array(z.tuple([z.string(), ProjectPreferences])).catch([]),
});
export type Preferences = z.infer<typeof Preferences>;

function load(): Preferences {
  try {
    if (typeof window !== 'undefined') return Preferences.parse(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
  } catch (error) {
    console.warn('Touchline cannot read its preferences', error);
  }
  return Preferences.parse({});
}

/** What this browser remembers about how its person likes to work. */
export const usePreferences = create<Preferences>(load);

export function prefer(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(usePreferences.getState()));
  } catch (error) {
    console.warn('Touchline cannot keep its preferences', error);
  }
}

const UNSET = ProjectPreferences.parse({});

export function projectPreferences(project: string, { projects } = usePreferences.getState()): ProjectPreferences {
  return projects.find(([name]) => name === project)?.[1] ?? UNSET;
}

export function useProjectPreferences(project: string): ProjectPreferences {
  return usePreferences((preferences) => projectPreferences(project, preferences));
}

export function preferInProject(project: string, change: Partial<ProjectPreferences>): void {
  const others = usePreferences.getState().projects.filter(([name]) => name !== project);
  prefer({ projects: [...others, [project, { ...projectPreferences(project), ...change }]] });
}
