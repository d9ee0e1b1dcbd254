import { located, regex, string, tokenWith, where, type Parser } from 'es-typeclasses/parser';
import { is } from '../exact.mjs';

const token = tokenWith(regex(/\s+/));
is<Parser<'if'>>()(token(string('if')));
is<Parser<{ value: number; start: number; end: number }>>()(located(regex(/\d+/).map(Number)));
is<Parser<string>>()(where(regex(/\w+/), (word) => word.length < 9, 'a short word'));
is<Parser<'a'>>()(where(regex(/\w/), (letter): letter is 'a' => letter === 'a', 'an a'));
