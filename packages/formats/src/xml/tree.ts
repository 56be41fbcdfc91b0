import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { type Limits, limitError, UserError } from '@touchline/model';
import { lineAndColumn } from '../notes.ts';

export { XmlElement };

/** An annotation takes some tens of tags. The whole tree is in memory, so a file of little else must be refused. */
const TAGS_PER_ANNOTATION = 50;

function isDeeper(element: XmlElement, levels: number): boolean {
  return levels < 1 || element.children.some((child) => child instanceof XmlElement && isDeeper(child, levels - 1));
}

/** The parser loads no DTD and expands no entity that a file declares. `text` has `\n` for line ends. */
export function readXml(name: string, text: string, limits: Limits): XmlElement {
  let tags = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) tags++;
  if (tags > limits.annotations * TAGS_PER_ANNOTATION) throw limitError(name, 'annotations', limits);
  // Editors leave blank lines above the declaration.
  const start = Math.max(text.search(/\S/), 0);
  try {
    const { root } = parseXml(text.slice(start));
    if (!root || isDeeper(root, limits.nesting)) throw limitError(name, 'nesting', limits);
    return root;
  } catch (cause) {
    if (cause instanceof RangeError) throw limitError(name, 'nesting', limits);
    if (!(cause instanceof XmlError)) throw cause;
    const why = cause.message.replace(/ \(line \d+, column \d+\)[\s\S]*$/, '').replace(/(\S{80})\S+/g, '$1…');
    const place = lineAndColumn(text, start + cause.pos);
    throw new UserError('invalid', `${name}: ${place}: not valid XML: ${why}; correct the file there`, { cause });
  }
}

/** Without its prefix, in lower case. */
export function tagOf(element: XmlElement): string {
  return element.name.slice(element.name.indexOf(':') + 1).toLowerCase();
}

export function childrenOf(parent: XmlElement | undefined, tag?: string): XmlElement[] {
  const elements = parent?.children.filter((child) => child instanceof XmlElement) ?? [];
  return tag === undefined ? elements : elements.filter((child) => tagOf(child) === tag);
}

export function childOf(parent: XmlElement | undefined, tag: string): XmlElement | undefined {
  return childrenOf(parent, tag)[0];
}

/** Spaces count, unless they are the indentation of a text that stands on a line of its own. */
export function textOfElement({ text }: XmlElement): string {
  return /^[ \t]*\n/.test(text) ? text.trim() : text;
}

export function isPlain(element: XmlElement): boolean {
  return Object.keys(element.attributes).length === 0 && element.children.every((child) => child instanceof XmlText);
}
