import { SaxesParser } from 'saxes';
import { lineAt, refuse, type SourceOptions } from './source';

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly parent: XmlElement | undefined;
  /** The text directly within it. */
  text: string;
}

/** The name of a document's first element, in lower case; `undefined` if the text is not XML. */
export function xmlRoot(text: string): string | undefined {
  const head = text.slice(0, 1 << 16).trimStart();
  if (!/^<(\?xml|!|[\w:]+(\s+[\w:]+=|\/>|>\s*<))/i.test(head)) return undefined;
  const name = /<(?:\w+:)?(\w+)/.exec(head.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
  return name?.toLowerCase() ?? '';
}

/** Calls `visit` as each element ends. The entities of a DTD are never expanded or fetched. */
export function visitXml(
  text: string,
  options: SourceOptions,
  visit: (element: XmlElement) => void,
): void {
  const start = Math.max(text.indexOf('<'), 0);
  const linesAbove = lineAt(text, start) - 1;
  const parser = new SaxesParser();
  let open: XmlElement | undefined;
  const addText = (piece: string): void => {
    if (open && (open.text !== '' || piece.trim() !== '')) open.text += piece;
  };
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    const hint = /^unclosed/.test(cause) ? '; is the file cut short?' : '';
    refuse(options, `this is not valid XML: ${cause}${hint}`, linesAbove + parser.line);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    const line = linesAbove + parser.line;
    open = { name: name.slice(name.indexOf(':') + 1), attributes, line, parent: open, text: '' };
  });
  parser.on('closetag', () => {
    if (!open) return;
    open.text = open.text.trim();
    visit(open);
    open = open.parent;
  });
  parser.write(text.slice(start)).close();
}
