import { OSM_MAP } from '../bytes/signatures';
import { firstOf, isRecord, type JsonDocument } from '../json';
import { quote, refuse, type SourceOptions } from '../source';
import { xmlRoot } from '../xml';

export const AS_NETWORK = 'tsp network reduces one, and --network takes one beside a file of stops';

const XML_ROOTS = new Map([
  ['osm', OSM_MAP],
  ['graphml', `a GraphML network; ${AS_NETWORK}`],
  ['html', 'a web page; if it came from a download, save the file that it links to'],
  ['workbook', 'an Excel 2003 XML workbook; save it as .xlsx or CSV'],
  ['svg', 'a picture; give the stops as a table'],
]);

const TEXTS: readonly [RegExp, string][] = [
  [/^p (sp|aux sp co) \d+/m, `a DIMACS network; ${AS_NETWORK}`],
  [/^<(NUMBER OF \w+|END OF METADATA)>/im, `a TNTP network or trip table; ${AS_NETWORK}`],
  [/^\s*```/, 'copied from Markdown; remove the lines of backticks'],
  [/^\s*\/[/*].*\s+[[{]/, 'JSON with a comment; remove the comment'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer; fetch the file with git lfs pull'],
];

/** Says what a text is that no format of instances has recognised, unless it may be a table. */
export function refuseOtherText(text: string, options: SourceOptions): void {
  const head = text.slice(0, 4096);
  const known = TEXTS.find(([pattern]) => pattern.test(head));
  if (known) refuse(options, `this appears to be ${known[1]}`);
  const root = xmlRoot(text);
  if (root === undefined) return;
  const other = `XML of the kind ${quote(root)}; stops are read from GPX and KML, or export a table`;
  refuse(options, `this appears to be ${XML_ROOTS.get(root) ?? other}`);
}

/** Each service has its own way to say that a request failed. */
export function refuseErrorReply(document: JsonDocument): void {
  const reply = firstOf(document.value) ?? document.value;
  if (!isRecord(reply)) return;
  const { code, status, error, message, error_message: detail } = reply;
  const verdict = Array.isArray(document.value) ? undefined : 'rows' in reply ? status : code;
  const failed = typeof verdict === 'string' && verdict.toLowerCase() !== 'ok';
  const cause = isRecord(error) ? error.message : reply === document.value && error;
  const words = [failed && verdict, failed && (detail ?? message), cause].filter(
    (word): word is string => typeof word === 'string' && word !== '',
  );
  if (words.length === 0) return;
  const report = JSON.stringify(words.join(': ').slice(0, 300));
  document.fail(`this reply reports ${report}, and holds no matrix`);
}
