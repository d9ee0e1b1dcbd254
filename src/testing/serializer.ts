import { dataVariantOf, read } from '../core/records.js';
import { toText } from '../structural/show.js';

/** What Jest and Vitest give a serializer, to write a part with. */
type Printer<Config> = (value: unknown, config: Config, indentation: string, depth: number, refs: unknown[]) => string;

/** For `expect.addSnapshotSerializer`. It writes a data value as its constructor applied to its fields. */
export const serializer = {
  test: (value: unknown): boolean => !!dataVariantOf(value),
  serialize<Config>(
    value: unknown,
    config: Config,
    indentation: string,
    depth: number,
    refs: unknown[],
    printer: Printer<Config>,
  ): string {
    const { type, name, fields, curried } = dataVariantOf(value)!;
    if (refs.includes(value)) return '[Circular]';
    // Its functions would all be written alike.
    if (type.id === 'es-typeclasses/Enumeration') return toText(value);
    const parts = fields.map((field) => printer(read(value, field), config, indentation, depth, [...refs, value]));
    return parts.length ? `${name}(${parts.join(curried ? ')(' : ', ')})` : name;
  },
};
