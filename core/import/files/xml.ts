import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { TOO_DEEP } from '../limits';
import { fail, type Where } from '../report';

export type { XmlElement };

/** The root element. Entities that a document declares for itself are refused, not expanded. */
export function readXml(text: string, where: Where): XmlElement {
  try {
    return parseXml(text, { includeOffsets: true }).root ?? fail(where, 'the XML is empty');
  } catch (error) {
    if (error instanceof RangeError) fail(where, TOO_DEEP);
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d[^]*/, '');
    // The lines of a part within a file would be taken for the file's own.
    fail(where.part ? where : { ...where, line: error.line }, `the XML is damaged: ${cause}`);
  }
}

/** Programs differ in the prefixes that they give to the same namespace. */
function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function childrenOf(parent: XmlElement | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (node): node is XmlElement => node instanceof XmlElement && (name === undefined || localName(node.name) === name),
  );
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenOf(parent, name).at(0);
}

export function attributeOf({ attributes }: XmlElement, name: string): string | undefined {
  return attributes[name] ?? Object.entries(attributes).find(([key]) => localName(key) === name)?.[1];
}
