import { inviteRoutes } from './accounts/invite-routes.ts';
import { accountRoutes } from './accounts/routes.ts';
import { commentRoutes } from './comments/routes.ts';
import type { Route } from './http/route.ts';
import { mediaRoutes } from './media/routes.ts';
import { listRoutes } from './projects/list-routes.ts';
import { projectRoutes } from './projects/routes.ts';
import { sampleRoutes } from './projects/sample-routes.ts';
import { snapshotRoutes } from './snapshots/routes.ts';

/** The whole REST API. Each route names the right that it needs. */
export const ROUTES: readonly Route[] = [
  ...accountRoutes,
  ...inviteRoutes,
  ...projectRoutes,
  ...listRoutes,
  ...sampleRoutes,
  ...mediaRoutes,
  ...commentRoutes,
  ...snapshotRoutes,
];
