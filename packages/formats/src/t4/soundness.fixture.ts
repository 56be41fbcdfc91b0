import type { PlainTables, Row } from './t4.fixture.ts';

/* Checks tables by their names and the spec alone, sharing nothing with the writer. */

const TABLES =
  'attribute calibrated_sensor category ego_pose instance log map sample sample_annotation sample_data scene sensor visibility';

/** What is wrong with a T4 dataset's tokens and chains. */
export function unsound(tables: PlainTables): string[] {
  const rows = (table: string): Row[] => tables[table] ?? [];
  const indexes = new Map(
    Object.keys(tables).map((table) => [table, new Map(rows(table).map((row) => [row.token, row]))]),
  );
  const find = (table: string, token: unknown): Row | undefined => indexes.get(table)?.get(token);
  const problems = TABLES.split(' ').flatMap((table) => (tables[table] ? [] : `${table} is missing`));
  for (const [table, index] of indexes) {
    if (index.size !== rows(table).length || index.has('')) problems.push(`${table}: tokens repeat, or are empty`);
    for (const [key, value] of rows(table).flatMap(Object.entries)) {
      const refers = /^(?!first_|last_)(.+)_tokens?$/.exec(key)?.[1];
      for (const token of refers ? [value].flat() : [])
        if (!find(refers ?? '', token)) problems.push(`${table}.${key}: ${token} leads nowhere`);
    }
  }
  const walk = (table: string, own: Row[], time: (row: Row) => number, ends?: unknown[]): void => {
    const chain = own.filter((row) => row.prev === '').slice(0, 1);
    for (let row = chain[0]; row?.next && chain.length <= own.length; row = chain.at(-1)) {
      const next = own.find(({ token }) => token === row?.next);
      if (!next || next.prev !== row.token || time(next) <= time(row)) break;
      chain.push(next);
    }
    const whole = chain.length === own.length && !chain.at(-1)?.next;
    const found = [own.length, chain[0]?.token ?? '', chain.at(-1)?.token ?? ''];
    if (!whole || String(ends ?? found) !== String(found))
      problems.push(`${table}: the chain of ${ends ?? found} is broken`);
  };
  const [stamp, sampleOf] = [(row?: Row): number => row?.timestamp, (row: Row) => find('sample', row.sample_token)];
  for (const scene of rows('scene')) {
    const samples = rows('sample').filter((row) => row.scene_token === scene.token);
    walk('sample', samples, stamp, [scene.nbr_samples, scene.first_sample_token, scene.last_sample_token]);
    const data = rows('sample_data').filter((row) => sampleOf(row)?.scene_token === scene.token);
    for (const { token } of rows('sensor')) {
      const own = data.filter((row) => find('calibrated_sensor', row.calibrated_sensor_token)?.sensor_token === token);
      walk('sample_data', own, stamp);
    }
  }
  for (const one of rows('instance')) {
    const own = rows('sample_annotation').filter((row) => row.instance_token === one.token);
    const ends = [one.nbr_annotations, one.first_annotation_token, one.last_annotation_token];
    walk('sample_annotation', own, (row) => stamp(sampleOf(row)), ends);
  }
  return problems;
}
