export type DecimalMark = '.' | ',';

const PLAIN = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?[1-9]\d{0,2}([, '’])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};

/** With plain digits, spaces and minus signs, as a keyboard has them. */
export function tidy(text: string): string {
  return /^[!-~]*$/.test(text) ? text : text.normalize('NFKC').replace(/[−–]/g, '-').trim();
}

/** A number as a program writes it: with a point, and without groups. Undefined for anything else. */
export function plainNumber(written: string, mark: DecimalMark): string | undefined {
  const text = tidy(written);
  const ungrouped = GROUPED[mark].test(text) ? text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '') : text;
  const plain = ungrouped.replace(',', '.');
  return PLAIN.test(plain) ? plain : undefined;
}

/** The marks with which a text is a number. `1,234` has both. */
function marksOf(text: string): DecimalMark[] {
  return (['.', ','] as const).filter((mark) => {
    const other = mark === '.' ? ',' : '.';
    return GROUPED[mark].test(text) || (!text.includes(other) && PLAIN.test(text.replace(',', '.')));
  });
}

/** The mark that most of the numbers which can tell have. */
export function decimalMarkOf(texts: readonly string[]): DecimalMark | undefined {
  let lead = 0;
  for (const text of texts) {
    const marks = /[.,]/.test(text) ? marksOf(tidy(text)) : [];
    if (marks.length === 1) lead += marks[0] === '.' ? 1 : -1;
  }
  return lead === 0 ? undefined : lead > 0 ? '.' : ',';
}

/** True of `1,234` and `1.234`, each of which is two numbers. */
export function hasEitherMark(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(tidy(text));
}
