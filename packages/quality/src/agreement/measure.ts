import { type Agreement, type ClassAgreement, compareText, type Millis, type Taxonomy } from '@touchline/model';
import type { Claim, Voice } from './claims.ts';
import { cohenKappa, fleissKappa } from './kappa.ts';
import { PairTally } from './pair-tally.ts';

type Vote = Pick<Claim, 'person' | 'labels'>;

function classAgreement(items: readonly Vote[][], answer: (vote: Vote) => string): Omit<ClassAgreement, 'head'> {
  const answers = items.map((votes) => votes.map(answer));
  const two = new Set(items.flat().map(({ person }) => person)).size === 2;
  const kappa = two ? cohenKappa(answers.map(([a = '', b = '']) => [a, b])) : fleissKappa(answers);
  const unanimous = answers.filter((given) => new Set(given).size === 1).length;
  return { samples: items.length, unanimous, method: two ? 'cohen' : 'fleiss', kappa: kappa ?? null };
}

/** Agreement between blind passes, added up one sample at a time. */
export class AgreementTally {
  readonly #taxonomy: Taxonomy;
  readonly #tolerance: Millis;
  readonly #pairs = new Map<string, PairTally>();
  readonly #classified = new Map<string, Vote[][]>();
  #samples = 0;

  constructor(taxonomy: Taxonomy, tolerance: Millis) {
    this.#taxonomy = taxonomy;
    this.#tolerance = tolerance;
  }

  add(given: readonly Voice[]): this {
    if (given.length < 2) return this;
    this.#samples++;
    const voices = given.toSorted((a, b) => compareText(a.person.name, b.person.name));
    for (const [index, a] of voices.entries()) {
      for (const b of voices.slice(index + 1)) {
        const key = `${a.person.id} ${b.person.id}`;
        const pair = this.#pairs.get(key) ?? new PairTally([a.person, b.person], this.#taxonomy, this.#tolerance);
        this.#pairs.set(key, pair);
        pair.add(a.claims, b.claims);
      }
    }
    const classifications = voices.flatMap(({ claims }) => claims.filter(({ type }) => type === 'classification'));
    for (const [head, claims] of Map.groupBy(classifications, (claim) => claim.head)) {
      // After two heads are merged, one person may have classified under both.
      const votes = [...new Map(claims.map(({ person, labels }) => [person, { person, labels }])).values()];
      const items = this.#classified.get(head) ?? [];
      if (votes.length < 2) continue;
      items.push(votes);
      this.#classified.set(head, items);
    }
    return this;
  }

  result(): Agreement {
    const taxonomy = this.#taxonomy;
    const classification = [...this.#classified].flatMap(([id, items]): ClassAgreement[] => {
      const head = taxonomy.headName(id);
      if (taxonomy.head(id)?.type !== 'multi_label')
        return [{ head, ...classAgreement(items, ({ labels }) => labels.join()) }];
      const used = [...new Set(items.flat().flatMap(({ labels }) => labels))].sort();
      return used.map((label) => {
        return {
          head,
          label: taxonomy.label(label).name,
          ...classAgreement(items, ({ labels }) => String(labels.includes(label))),
        };
      });
    });
    const pairs = Array.from(this.#pairs.values(), (pair) => pair.result());
    return { samples: this.#samples, tolerance_ms: this.#tolerance, pairs, classification };
  }
}
