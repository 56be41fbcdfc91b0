export const scripts = `
  -- Writes that came with an Idempotency-Key. "request" is a hash. "status" is null until there is an answer.
  create table keyed_writes (
    project_id text not null references projects on delete cascade, user_id text not null, key text not null,
    request text not null, status integer, reply text, created_at text not null,
    primary key (project_id, user_id, key));
  create index keyed_writes_by_age on keyed_writes (created_at);

  -- "request" and "notes" are JSON. "job" is the JSON that is sent to the service, kept so that after a restart the same
  -- is sent under the same key. "clock_offset" is where time 0 of the first file sent stands on the sample's clock.
  create table model_runs (
    id text primary key, project_id text not null references projects on delete cascade, sample_id text not null,
    author text not null, service text not null, request text not null, state text not null, progress double precision,
    job text, job_id text, clock_offset double precision not null default 0, added integer, error text,
    notes text not null default '[]', created_at text not null);
  create index model_runs_by_sample on model_runs (sample_id, created_at);
  create index model_runs_by_state on model_runs (state);
`;
