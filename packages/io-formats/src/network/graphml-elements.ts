import { SaxesParser } from 'saxes';
import { lineAt, type SourceOptions } from '../source';
import { placeAt, type Place } from './lines';

/** A graph, node or edge, with its data under the attribute names that the keys declare. */
export interface GraphMlElement extends Place {
  readonly kind: string;
  readonly line: number;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly data: Map<string, string>;
  /** The graph that a node or edge is in. */
  readonly parent?: GraphMlElement;
}

export interface Key {
  readonly name: string;
  readonly scope: string;
  fallback?: string;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Calls `visit` as each element ends. Entities of a DTD are never expanded. */
export function visitGraphMl(
  text: string,
  source: SourceOptions,
  visit: (element: GraphMlElement, keys: ReadonlyMap<string, Key>) => void,
): void {
  const start = text.indexOf('<');
  const linesAbove = lineAt(text, start) - 1;
  const parser = new SaxesParser();
  const here = (): Place => placeAt(source, linesAbove + parser.line);
  const keys = new Map<string, Key>();
  const defaults = new Map<string, Key>();
  const open: GraphMlElement[] = [];
  let key: Key | undefined;
  let content = '';
  let graphs = 0;

  parser.on('error', ({ message }) => {
    const cause = message
      .replace(/^\d+:\d+: /, '')
      .replace(/\.$/, '')
      .slice(0, 100);
    here().fail(
      `this is not valid XML: ${cause}${/^unclosed/.test(cause) ? '; is the file cut short?' : ''}`,
    );
  });
  parser.on('text', (piece) => (content += piece));
  parser.on('cdata', (piece) => (content += piece));
  parser.on('opentag', ({ name, attributes }) => {
    const kind = localName(name);
    content = '';
    if (kind === 'key') {
      key = {
        name: attributes['attr.name'] ?? attributes.id ?? '',
        scope: attributes.for ?? 'all',
      };
      keys.set(attributes.id, key);
    } else if (kind === 'hyperedge' || (kind === 'graph' && ++graphs > 1)) {
      here().fail('hyperedges, nested graphs and several graphs in one file are not supported');
    } else if (kind === 'graph' || kind === 'node' || kind === 'edge') {
      open.push({
        fail: here().fail,
        line: linesAbove + parser.line,
        kind,
        attributes,
        data: new Map(),
        parent: open[0],
      });
    }
  });
  parser.on('closetag', ({ name, attributes }) => {
    const kind = localName(name);
    const element = open.at(-1);
    if (kind === 'default' && key)
      defaults.set(`${key.scope} ${key.name}`, { ...key, fallback: content.trim() });
    if (kind === 'data') {
      const id = attributes.key ?? here().fail('this data element has no key');
      element?.data.set(keys.get(id)?.name ?? id, content.trim());
    }
    if (kind !== element?.kind) return;
    for (const { name: field, scope, fallback = '' } of defaults.values()) {
      if ((scope === kind || scope === 'all') && !element.data.has(field))
        element.data.set(field, fallback);
    }
    open.pop();
    visit(element, keys);
  });
  parser.write(text.slice(start)).close();
  if (graphs === 0) here().fail('this XML has no GraphML graph');
}
