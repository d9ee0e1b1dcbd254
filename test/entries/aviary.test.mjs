import { createRequire } from 'node:module';
import * as aviary from 'es-typeclasses/aviary';
import { test } from '../support/index.mjs';

test('each bird reduces as its combinator does', (t) => {
  // A term records what it is applied to, so a bird's result spells out its definition.
  const term = (text) =>
    Object.assign((argument) => term(text + (argument.text.length > 1 ? `(${argument.text})` : argument.text)), {
      text,
    });
  const rules = `idiot a a, kestrel ab a, kite ab b, applicator ab ab, idstar ab ab, idstarstar abc abc, thrush ab ba,
    bluebird abc a(bc), bluebird_ abcd ab(cd), blackbird abcd a(bcd), bunting abcde a(bcde), becard abcd a(b(cd)),
    cardinal abc acb, cardinal_ abcd a(bd)c, cardinalstar abcd abdc, cardinalstarstar abcde abced, dove abcd ab(cd),
    dickcissel abcde abc(de), dovekie abcde a(bc)(de), eagle abcde ab(cde), eaglebald abcdefg a(bcd)(efg),
    finch abc cba, finchstar abcd adcb, finchstarstar abcde abedc, goldfinch abcd ad(bc), hummingbird abc abcb,
    jalt abc ab, jalt_ abcd abc, jay abcd ab(adc), owl ab b(ab), phoenix abcd a(bd)(cd), psi abcd a(bc)(bd),
    queer abc b(ac), quixotic abc a(cb), quizzical abc b(ca), quirky abc c(ab), quacky abc c(ba), robin abc bca,
    robinstar abcd acdb, robinstarstar abcde abdec, starling abc ac(bc), starling_ abcd a(bd)(cd), vireo abc cab,
    vireostar abcd acbd, vireostarstar abcde abecd, warbler ab abb, warbler1 ab baa, warblerstar abc abcc,
    warblerstarstar abcd abcdd`
    .split(/,\s+/)
    .map((rule) => rule.split(' '));
  for (const [name, inputs, expected] of rules) {
    t.equal([...inputs].reduce((bird, letter) => bird(term(letter)), aviary[name]).text, expected, name);
  }
  t.deepEqual(
    Object.keys(createRequire(import.meta.url)('es-typeclasses/aviary')).toSorted(),
    rules.map(([name]) => name).toSorted(),
  );
});
