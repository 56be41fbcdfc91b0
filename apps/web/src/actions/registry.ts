import { CAPTION_ACTIONS } from '../captions/actions.ts';
import { COMMENT_ACTIONS } from '../comments/actions.ts';
import { DATASET_ACTIONS } from '../dataset/actions.tsx';
import { EVENT_ACTIONS } from '../events/actions.tsx';
import { LABEL_ACTIONS } from '../labels/actions.tsx';
import { EDIT_ACTIONS } from '../marks/actions.ts';
import { PEOPLE_ACTIONS } from '../members/actions.tsx';
import { runModel } from '../models/actions.tsx';
import { OBJECT_ACTIONS } from '../objects/actions.tsx';
import { PASS_ACTIONS } from '../passes/actions.tsx';
import { DRAWING_ACTIONS, GESTURE_ACTIONS } from '../picture/actions.tsx';
import { PREDICTION_ACTIONS } from '../predictions/actions.ts';
import { PROBLEM_ACTIONS } from '../problems/actions.ts';
import { QUESTION_ACTIONS } from '../questions/actions.tsx';
import { SAMPLE_ACTIONS } from '../samples/actions.ts';
import { openScore } from '../score/actions.ts';
import { TAB_ACTIONS } from '../side/tabs.ts';
import { SPACE_ACTIONS } from '../space/actions.ts';
import { TIMELINE_ACTIONS } from '../timeline/actions.ts';
import { WORKFLOW_ACTIONS } from '../workflow/actions.tsx';
import { WORKSPACE_ACTIONS } from '../workspace/actions.tsx';
import type { Action } from './action.ts';
import { PLAYBACK_ACTIONS } from './playback.ts';

/** Every action. A feature adds its list here. */
export const ACTIONS: readonly Action[] = [
  ...PLAYBACK_ACTIONS,
  ...GESTURE_ACTIONS,
  ...PASS_ACTIONS,
  ...OBJECT_ACTIONS,
  ...SPACE_ACTIONS,
  ...EVENT_ACTIONS,
  ...EDIT_ACTIONS,
  ...PREDICTION_ACTIONS,
  runModel,
  ...LABEL_ACTIONS,
  ...DRAWING_ACTIONS,
  ...CAPTION_ACTIONS,
  ...QUESTION_ACTIONS,
  ...COMMENT_ACTIONS,
  ...PEOPLE_ACTIONS,
  ...WORKFLOW_ACTIONS,
  ...PROBLEM_ACTIONS,
  ...TIMELINE_ACTIONS,
  ...SAMPLE_ACTIONS,
  ...DATASET_ACTIONS,
  ...WORKSPACE_ACTIONS,
  openScore,
  ...TAB_ACTIONS,
];
