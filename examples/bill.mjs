// Splits a bill exactly. It installs nothing, as a library would not.
import { Rational } from 'es-typeclasses/prelude';
import { divMod, floor, gt, minus, plus, properFraction, round, times } from 'es-typeclasses/pure';

const diners = ['A', 'B', 'C'];
const dishes = [
  { cents: 2450n, sharedBy: ['A', 'B', 'C'] },
  { cents: 1399n, sharedBy: ['A', 'B'] },
  { cents: 875n, sharedBy: ['C'] },
];
const withTip = Rational(115n)(100n);

const sum = (amounts) => amounts.reduce(plus);

const exactShare = (diner) =>
  times(
    withTip,
    sum(
      dishes
        .filter(({ sharedBy }) => sharedBy.includes(diner))
        .map(({ cents, sharedBy }) => Rational(cents)(BigInt(sharedBy.length))),
    ),
  );

function money(cents) {
  const { fst: whole, snd: rest } = divMod(cents, 100n);
  return `${whole}.${String(rest).padStart(2, '0')}`;
}

const shares = diners.map(exactShare);
const total = round(sum(shares));

// Rounding down leaves a few cents over. They go to the shares that lost the most by it.
const spare = Number(minus(total, sum(shares.map(floor))));
const lost = (index) => properFraction(shares[index]).snd;
const byLoss = [...diners.keys()].toSorted((a, b) => gt(lost(b), lost(a)) - gt(lost(a), lost(b)));

for (const [index, share] of shares.entries()) {
  const cents = floor(share) + (byLoss.indexOf(index) < spare ? 1n : 0n);
  console.log(`${diners[index]} pays ${money(cents)}, for exactly ${share.num}/${share.den} cents`);
}
console.log(`Total ${money(total)}`);
