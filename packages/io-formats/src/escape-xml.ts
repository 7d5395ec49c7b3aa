import { TspError } from '@tsp/core-geometry';
import { quote } from './source';

const ENTITIES: Record<string, string | undefined> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&quot;',
};

export function escapeXml(text: string): string {
  if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text)) {
    throw new TspError(
      'unsupported',
      `XML cannot hold a control character of ${quote(text)}; write CSV`,
    );
  }
  return text.replace(
    /[<>&"\t\n\r]/g,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}
