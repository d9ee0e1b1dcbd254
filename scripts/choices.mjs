// The README's table of when to choose this package. Each figure is looked up on the performance page, by its row.

/** The cells of the one row whose first cell is the name. */
function rowIn(page, name) {
  const rows = page.split('\n').map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  const found = rows.filter(([first]) => first?.replaceAll('`', '') === name);
  if (found.length !== 1) throw new Error(`docs/performance.md needs one row named "${name}"`);
  return found[0];
}

export function choicesFrom(page) {
  const size = (name) => rowIn(page, name)[1];
  const peer = (names, path) => size(`export { ${names} } from '${path}'`);
  const ratio = (name) => rowIn(page, name)[3].replaceAll('*', '');
  const speedUp = (name) => Number((1 / Number.parseFloat(ratio(name))).toPrecision(2));
  const chain = size('_unique_, _groupOn_, _map_, _sumOn_, _sortOn_ and descending');
  const peersChain = peer('entries, groupBy, map, pipe, sortBy, sumBy, uniqueWith, isDeepEqual', 'remeda');
  return [
    [
      'this package',
      'you want `ap`, or one set of methods across the natives and your own types',
      `\`/ap/auto\` is ${size('/ap/auto')}, one \`_map_\` key ${size('_map_ from /keys/auto')}, and \`/auto\` ${size('/auto')}.`,
      `core-js' \`flatMap\` is ${size("import 'core-js/actual/array/flat-map'")}.`,
      `\`match\` over a tree of 1,000 nodes takes ${ratio('match over a tree of 1,000 nodes')} the time of daggy's \`cata\``,
    ],
    [
      'purify-ts',
      'you need only Maybe and Either, and bytes count',
      `its \`Just\` and \`Nothing\` are ${peer('Just, Nothing', 'purify-ts/Maybe')}, and ours are ${size('Just, Nothing from /prelude')}`,
    ],
    [
      'Effect',
      'you pipe values through functions in hot code, or need cancellation and retries',
      `passing a Maybe through \`map\`, \`chain\` and \`map\` of \`/pure\` takes ${ratio('Maybe, the same, through /pure')} the time of Effect's`,
    ],
    [
      'Remeda',
      'you group by strings and sort by plain keys, and bytes count',
      `its imports for the chain above are ${peersChain} to our ${chain}.`,
      `But our \`unique\` of 1,000 records is ${speedUp('unique, 1,000 records')} times as fast`,
    ],
    [
      'Ramda',
      'you reshape plain objects and arrays, and define no types',
      `its \`map\` is ${peer('map', 'ramda')} to our ${size('map from /pure')},`,
      `and its \`equals\` is ${peer('equals', 'ramda')} to our ${size('equals from /pure')}`,
    ],
  ].map(([choice, when, ...measured]) => [choice, when, measured.join(' ')]);
}
