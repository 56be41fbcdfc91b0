export const passes = `
  -- A person's blind pass over a sample. Its annotations are a document of their own, made on first use.
  create table passes (
    sample_id text not null references samples on delete cascade, user_id text not null references "user",
    created_at text not null, finished_at text, closed_at text, primary key (sample_id, user_id));
  create index passes_by_person on passes (user_id);

  -- Annotations of passes that a reviewer has left out of the result. Those taken in are in the sample itself.
  create table pass_dismissals (
    sample_id text not null references samples on delete cascade, annotation text not null,
    primary key (sample_id, annotation));
`;
