export const snapshots = `
  -- "details" is JSON: why it was taken, its filter, more counts and its contributors. It is null in older rows.
  -- "one_off" is 1 where its filter was not the project's own, so that it never becomes "latest".
  alter table snapshots add column name text;
  alter table snapshots add column details text;
  alter table snapshots add column one_off integer not null default 0;
  create unique index snapshots_by_name on snapshots (project_id, name);

  -- "settings" is JSON. The schedule last came round at "turn_at", and the project was last looked at when its head
  -- was "checked_cut". "failure" says why the last scheduled snapshot failed.
  create table snapshot_plans (
    project_id text primary key references projects on delete cascade, settings text not null, turn_at text not null,
    checked_cut bigint not null, failure text);

  -- Places that the operator has allowed snapshots to be sent to. "place" is JSON, and may hold a secret.
  create table targets (name text primary key, place text not null);

  -- A waiting delivery is due at "due_at", which whoever is sending it keeps pushing forward.
  create table deliveries (
    project_id text not null, snapshot_id text not null, target text not null references targets on delete cascade,
    state text not null, attempts integer not null, due_at text not null, error text,
    primary key (project_id, snapshot_id, target),
    foreign key (project_id, snapshot_id) references snapshots (project_id, id) on delete cascade);
  create index deliveries_by_state on deliveries (state, project_id, target, snapshot_id);

  create index stage_changes_in_order on stage_changes (project_id, seq);
`;
