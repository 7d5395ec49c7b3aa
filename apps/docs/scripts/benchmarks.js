// The benchmarks page shows whatever `npm run bench -- --save` has written.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.js';

const RESULTS = join(ROOT, 'apps/bench/results');
const REGION = /(?<=<!-- results -->\n)[^]*?(?=<!-- \/results -->)/;

/** A result goes under the first heading whose pattern fits its file's name. */
const GROUPS = [
  ['Edge elimination', /^(edge|elim|reduce)/],
  ['Ray elimination', /^rays/],
  ['Network reduction', /^network/],
  ['Maps and stops', /^roads/],
  ['Bounds', /^bounds/],
  ['Tours', /^tours/],
  ['Exact solving and reduced costs', /^exact/],
  ['Bottleneck orders', /^bottleneck/],
  ['Threads, checkpoints and clusters', /^(threads|workers|cluster)/],
  ['Reading files', /^reading/],
  ['Other', /./],
];

/** Where a suite's source names the table, so that tables keep the order their suite gives them. */
function placeInSuite(text) {
  const [, suite, table] = /npm run bench -- ([\w-]+)\/([\w-]+)/.exec(text) ?? [];
  const path = join(ROOT, `apps/bench/src/suites/${suite}.ts`);
  const source = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const listing = source.slice(source.indexOf('export const suite'));
  return listing.search(new RegExp(`[\\s{']${table}[\\s,:'(]`));
}

function sections(show, separator) {
  const results = (existsSync(RESULTS) ? readdirSync(RESULTS).sort() : [])
    .filter((file) => file.endsWith('.md'))
    .map((file) => ({ file, text: readFileSync(join(RESULTS, file), 'utf8').trim() }))
    .sort((a, b) => placeInSuite(a.text) - placeInSuite(b.text));
  const headingOf = ({ file }) => GROUPS.find(([, pattern]) => pattern.test(file))[0];
  const texts = GROUPS.map(([heading]) => {
    const own = results.filter((result) => headingOf(result) === heading);
    return own.length > 0 ? `## ${heading}\n\n${own.map(show).join(separator)}\n\n` : '';
  });
  return `\n${texts.join('') || 'No results are saved yet.\n\n'}`;
}

/** For the site: the tables themselves. */
export function withResultTables(page) {
  return page.replace(REGION, () => sections(({ text }) => text, '\n\n'));
}

/** For those who read the page in the repository: a link to each. */
export function withResultLinks(page) {
  const link = ({ file, text }) =>
    `- [${/^#+ (.*)/.exec(text)?.[1] ?? file}](../bench/results/${file})`;
  return page.replace(REGION, () => sections(link, '\n'));
}
