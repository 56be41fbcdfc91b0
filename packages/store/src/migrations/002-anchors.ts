export const anchors = `
  -- What ties a stream's timestamps to its input's time, so that all who watch it agree. Rows are only ever added.
  -- "path" is the input's when the anchor was stored: an input pointed at another stream starts afresh.
  create table anchors (
    sample_id text not null references samples on delete cascade, input text not null, path text not null,
    place integer not null, anchor text not null, primary key (sample_id, input, path, place));
`;
