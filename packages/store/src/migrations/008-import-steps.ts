export const importSteps = `
  -- An import into an existing project, as it is undone: the updates after "after_cut" up to "until_cut", and the
  -- samples whose keys "samples" lists, as JSON. "sha256" ties it to its row in "imports", if it has one.
  create table import_steps (
    id text primary key, project_id text not null references projects on delete cascade, file text not null,
    author text references "user", created_at text not null, after_cut bigint not null, until_cut bigint not null,
    samples text not null, annotations integer not null, sha256 text, undone_at text);
  create index import_steps_in_order on import_steps (project_id, after_cut);
`;
