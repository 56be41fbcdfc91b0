import { inviteRoutes } from './accounts/invite-routes.ts';
import { memberRoutes } from './accounts/member-routes.ts';
import { resetRoutes } from './accounts/reset-routes.ts';
import { accountRoutes } from './accounts/routes.ts';
import { tokenRoutes } from './accounts/token-routes.ts';
import { inboxRoutes } from './comments/inbox-routes.ts';
import { commentRoutes } from './comments/routes.ts';
import { editRoutes } from './edits/routes.ts';
import { fileRoutes } from './files/routes.ts';
import { historyRoutes } from './history/routes.ts';
import type { Route } from './http/route.ts';
import { mediaRoutes } from './media/routes.ts';
import { sceneRoutes } from './media/scene-routes.ts';
import { modelRoutes } from './models/routes.ts';
import { passRoutes } from './passes/routes.ts';
import { jobRoutes } from './project-jobs/routes.ts';
import { createRoutes } from './projects/create-routes.ts';
import { exportRoutes } from './projects/export-routes.ts';
import { importRoutes } from './projects/import-routes.ts';
import { listRoutes } from './projects/list-routes.ts';
import { manageRoutes } from './projects/manage-routes.ts';
import { projectRoutes } from './projects/routes.ts';
import { sampleRoutes } from './projects/sample-routes.ts';
import { scoreRoutes } from './score/routes.ts';
import { snapshotRoutes } from './snapshots/routes.ts';
import { snapshotSettingsRoutes } from './snapshots/settings-routes.ts';
import { uploadRoutes } from './uploads/routes.ts';
import { shareRoutes } from './workflow/share-routes.ts';
import { stageRoutes } from './workflow/stage-routes.ts';
import { verdictRoutes } from './workflow/verdict-routes.ts';

/** The whole REST API. Each route names the right that it needs. */
export const ROUTES: readonly Route[] = [
  ...accountRoutes,
  ...inviteRoutes,
  ...memberRoutes,
  ...resetRoutes,
  ...tokenRoutes,
  ...projectRoutes,
  ...createRoutes,
  ...importRoutes,
  ...exportRoutes,
  ...scoreRoutes,
  ...listRoutes,
  ...manageRoutes,
  ...fileRoutes,
  ...uploadRoutes,
  ...sampleRoutes,
  ...editRoutes,
  ...modelRoutes,
  ...mediaRoutes,
  ...sceneRoutes,
  ...stageRoutes,
  ...shareRoutes,
  ...verdictRoutes,
  ...commentRoutes,
  ...historyRoutes,
  ...passRoutes,
  ...inboxRoutes,
  ...jobRoutes,
  ...snapshotRoutes,
  ...snapshotSettingsRoutes,
];
