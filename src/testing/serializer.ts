import { dataVariantOf, getProperty } from '../core/type-info.js';
import { lenientShow } from '../structural/show.js';

/** What Jest and Vitest give a serializer, to write a part with. */
type Printer<Config> = (value: unknown, config: Config, indentation: string, depth: number, refs: unknown[]) => string;

/** A snapshot may hold a mock that answers for any key, or a Proxy that throws. */
function isData(value: unknown): boolean {
  try {
    const variant = dataVariantOf(value);
    return Array.isArray(variant?.fields) && variant.type.variants[variant.index].name === variant.name;
  } catch {
    return false;
  }
}

/** Pass this to `expect.addSnapshotSerializer`. It writes a data value as a call of its constructor. */
export const serializer = {
  test: isData,
  serialize<Config>(
    value: unknown,
    config: Config,
    indentation: string,
    depth: number,
    refs: unknown[],
    printer: Printer<Config>,
  ): string {
    const { type, name, fields, curried } = dataVariantOf(value)!;
    if (!fields.length) return name;
    if (refs.includes(value)) return '[Circular]';
    if (depth >= (getProperty(config, 'maxDepth') as number)) return `[${name}]`;
    // Its functions would all be written alike.
    if (type.id === 'es-typeclasses/Enumeration') return lenientShow(value);
    const parts = fields.map((field) =>
      printer(getProperty(value, field), config, indentation, depth + 1, [...refs, value]),
    );
    return `${name}(${parts.join(curried ? ')(' : ', ')})`;
  },
};
