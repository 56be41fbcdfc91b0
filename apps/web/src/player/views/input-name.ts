import { displayJson, extraOf, type Input } from '@touchline/model';

/** Its `name` or its sensor's, else as much of the end of its path as tells it from the other inputs. */
export function inputName(input: Input, inputs: readonly Input[]): string {
  const named = extraOf(input, 'name');
  if (named !== undefined) return displayJson(named);
  if (input.sensor) return input.sensor;
  const tail = ({ path = '' }: Input, parts: number): string =>
    path.replace(/\?.*/, '').split('/').slice(-parts).join('/');
  const place = `Input ${inputs.indexOf(input) + 1}`;
  if (!input.path) return place;
  const parts = [1, 2, 3].find((parts) =>
    inputs.every((other) => other === input || tail(other, parts) !== tail(input, parts)),
  );
  return parts ? tail(input, parts) : `${place}: ${tail(input, 1)}`;
}
