import { XmlText } from '@rgrove/parse-xml';
import { asText } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { childrenOf, XmlElement } from './tree.ts';

/* XML as JSON, which OSL can carry: an element is `[name, {attributes}?, ...children]`, and text is a string. */

export function attributesOfElement(element: XmlElement): JsonObject {
  return new Map(Object.entries(element.attributes));
}

export function nodeOf(element: XmlElement): Json[] {
  const attributes = attributesOfElement(element);
  const nested = childrenOf(element).length > 0;
  const children = element.children.flatMap((child): Json[] => {
    if (child instanceof XmlElement) return [nodeOf(child)];
    return child instanceof XmlText && (!nested || /\S/.test(child.text)) ? [child.text] : [];
  });
  return [element.name, ...(attributes.size > 0 ? [attributes] : []), ...children];
}

const NAME = /^[\p{L}_][\p{L}\p{N}_.:-]*$/u;
const UNWRITABLE = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Always well formed, whatever the node holds. `lose` hears of each character or name that XML cannot have. */
export function printNode(node: Json, lose: () => void, indent = ''): string {
  const escaped = (value: Json, special: RegExp): string =>
    asText(value)
      .replace(UNWRITABLE, () => {
        lose();
        return '';
      })
      .replace(special, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`);
  const isName = (name: Json | undefined): name is string => {
    if (typeof name === 'string' && NAME.test(name)) return true;
    lose();
    return false;
  };
  if (!Array.isArray(node)) return escaped(node, /[&<>\r]/g);
  const [name, ...rest] = node;
  if (!isName(name)) return '';
  const attributes = [...new Map(rest.filter(isObject).flatMap((object) => [...object]))]
    .filter(([key]) => isName(key))
    .map(([key, value]) => ` ${key}="${escaped(value, /[&<>"\t\n\r]/g)}"`);
  const children = rest.filter((child) => !isObject(child));
  const inner = `${indent}  `;
  const content =
    children.length > 0 && children.every(Array.isArray)
      ? `${children.map((child) => `\n${inner}${printNode(child, lose, inner)}`).join('')}\n${indent}`
      : children.map((child) => printNode(child, lose, inner)).join('');
  return `<${name}${attributes.join('')}>${content}</${name}>`;
}
