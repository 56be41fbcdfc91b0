export const formerNames = `
  -- The ids that a sample had before it was renamed, by which older files still find it.
  create table former_names (
    sample_id text not null references samples on delete cascade, name text not null, created_at text not null);
  create index former_names_of_sample on former_names (sample_id);
`;
