import { refuse, type SourceOptions } from '../source';
import { visitXml, type XmlElement } from '../xml';
import { placeAt, type Place } from './lines';

/** A graph, node or edge, with its data under the attribute names that the keys declare. */
export interface GraphMlElement extends XmlElement, Place {
  readonly data: ReadonlyMap<string, string>;
}

export interface Key {
  readonly name: string;
  readonly scope: string;
}

const keyOf = ({ attributes }: XmlElement): Key => ({
  name: attributes['attr.name'] ?? attributes.id ?? '',
  scope: attributes.for ?? 'all',
});

/** Calls `visit` as each graph, node or edge ends. */
export function visitGraphMl(
  text: string,
  source: SourceOptions,
  visit: (element: GraphMlElement, keys: ReadonlyMap<string, Key>) => void,
): void {
  const keys = new Map<string, Key>();
  const defaults: (Key & { fallback: string })[] = [];
  const openData = new Map<XmlElement, Map<string, string>>();
  let graphs = 0;
  visitXml(text, source, (element) => {
    const { name, attributes, parent, line } = element;
    if (name === 'key') keys.set(attributes.id ?? '', keyOf(element));
    if (name === 'default' && parent) defaults.push({ ...keyOf(parent), fallback: element.text });
    if (name === 'data' && parent) {
      const id = attributes.key ?? refuse(source, 'this data element has no key', line);
      const data = openData.get(parent) ?? new Map<string, string>();
      openData.set(parent, data.set(keys.get(id)?.name ?? id, element.text));
    }
    if (name === 'hyperedge' || (name === 'graph' && ++graphs > 1)) {
      refuse(
        source,
        'hyperedges, nested graphs and several graphs in one file are not supported',
        line,
      );
    }
    const data = openData.get(element) ?? new Map<string, string>();
    openData.delete(element);
    if (name !== 'graph' && name !== 'node' && name !== 'edge') return;
    for (const { name: field, scope, fallback } of defaults) {
      if ((scope === name || scope === 'all') && !data.has(field)) data.set(field, fallback);
    }
    visit({ ...element, data, fail: placeAt(source, line).fail }, keys);
  });
  if (graphs === 0) refuse(source, 'this XML has no GraphML graph');
}
