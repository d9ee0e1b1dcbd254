// Marks types for Immer, by the registered symbol that it looks for.
import { variantOf, type TypeInfo, type Variant } from '../core/type-info.js';
import { typesNamedBy } from '../fields/named-types.js';
import { assertChangeable } from '../realm/changes.js';
import { dataTypeOf, typeRepresentedBy } from '../user-instances/find-type.js';

const DRAFTABLE = /* @__PURE__ */ Symbol.for('immer-draftable');

/** The other built-in types have rules that an assignment could break, as a Ratio's lowest terms. */
const PLAIN_BUILT_INS = ['Maybe', 'Either', 'Validation', 'Pair', 'ZipArray'];

const isPlain = ({ id, name, constructors }: TypeInfo): boolean =>
  !!constructors && (typeof id === 'symbol' || PLAIN_BUILT_INS.includes(name));

/** A constructor with no fields has one value, which must stay itself. Immer's copy would force a lazy field. */
const canBeDrafted = (variant: Variant | undefined): boolean => !!variant?.fields.length && !variant.lazy;

/** The mark is a getter of the type, so that it answers for each constructor, and for one that `data` adds later. */
function markDraftable({ prototype }: TypeInfo): void {
  Object.defineProperty(prototype, DRAFTABLE, {
    configurable: true,
    get() {
      return canBeDrafted(variantOf(this));
    },
  });
}

/**
 * Lets Immer and Redux Toolkit draft the values of these types. It also marks the types that their descriptions name.
 */
export function draftable(...types: object[]): void {
  const given = types.map((each) => dataTypeOf(each, 'draftable'));
  const named = typesNamedBy(types).flatMap((each) => typeRepresentedBy(each) ?? []);
  const plain = [...given, ...named].filter(isPlain);
  assertChangeable(
    plain.map(({ name, prototype }) => [name, prototype, DRAFTABLE, true]),
    'Nothing was marked.',
  );
  plain.forEach(markDraftable);
}
