// A deck of cards, from derived Enum and Ord.
import 'es-typeclasses/array/auto';
import { _enumFrom_, _max_, _minBound_, _safeSucc_, _show_ } from 'es-typeclasses/prelude';
import { apAll, Bounded, derive, Enum, Eq, Ord, Show, Type } from 'es-typeclasses/prelude';

function enumeration(name, names) {
  const constructors = names.split(' ').map((each) => ({ [each]: [] }));
  return derive(Type(name, constructors), Eq, Ord, Show, Bounded, Enum);
}

const Suit = enumeration('Suit', 'Clubs Diamonds Hearts Spades');
const Rank = enumeration('Rank', 'Two Three Four Five Six Seven Eight Nine Ten Jack Queen King Ace');
const { Card } = derive(Type('Card', [{ Card: ['rank', 'suit'] }]), Eq, Ord, Show);

const every = (type) => [...type[_minBound_]()[_enumFrom_]()];
const deck = apAll([(suit, rank) => Card(rank)(suit)], every(Suit), every(Rank));
const hand = deck.filter((_, index) => index % 11 === 0);

console.log(`${deck.length} cards`);
console.log(`Hand: ${hand[_show_]()}`);
console.log(`Highest: ${hand.reduce((a, b) => a[_max_](b))[_show_]()}`);
console.log(`After King: ${Rank.King[_safeSucc_]()[_show_]()}. After Ace: ${Rank.Ace[_safeSucc_]()[_show_]()}`);
