// The plain form of a described record.
import { recordOf } from '../core/description.js';
import { isRecord } from '../core/natives.js';
import type { Table } from '../core/type-info.js';
import { undescribedKeyOf } from '../fields/field-value.js';
import { keysOf } from '../realm/collections.js';
import { cached, type PlainForm } from './form.js';
import {
  describeFields,
  isMistakenExactForm,
  patternOfFields,
  readFields,
  writeFields,
  type Fields,
} from './object-fields.js';
import { INVALID, wrongType } from './reading.js';
import { hasKeys } from './walk.js';
import { enterToWrite, refuse, refuseType, type Writing } from './writing.js';

/** Whether a record has just these keys, in this order. */
function hasExactly(record: Table, names: readonly string[]): boolean {
  const keys = keysOf(record);
  for (let i = 0; i < keys.length; i++) if (keys[i] !== names[i]) return false;
  return keys.length === names.length;
}

export function recordForm(fields: Fields): PlainForm {
  const names = fields.all.map(({ name }) => name);
  const keepsNames = fields.all.every(({ name, key }) => name === key);

  /** Overwrites the fields of a copy. Copying a whole record is faster than adding its keys one by one. */
  function writeOverCopy(record: Table, writing: Writing): Table {
    const plain = { ...record };
    const depth = enterToWrite(writing, names.length);
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      writing.path[depth] = name;
      const value = plain[name];
      const part = fields.all[i].form.write(value, writing);
      if (part === undefined) delete plain[name];
      else if (part !== value) plain[name] = part;
    }
    writing.depth = depth;
    return plain;
  }

  return cached({
    needs: (rejected) => describeFields(fields, rejected),
    patterns: () => [patternOfFields(fields)],
    read(input, reading) {
      if (!hasKeys(input) || isMistakenExactForm(fields, input)) return wrongType(reading, 'an object', input);
      const values = readFields(fields, input, reading);
      return values === INVALID ? values : recordOf(names, values as unknown[]);
    },
    write(value, writing) {
      if (!isRecord(value)) return refuseType(writing, 'a plain record', value);
      if (keepsNames && hasExactly(value, names)) return writeOverCopy(value, writing);
      const plain = writeFields(fields, value, {}, writing);
      const extra = undescribedKeyOf(value, names);
      if (extra === undefined) return plain;
      return refuse(writing, {
        needs: 'a record of only the described keys',
        advice: `Describe its key ${String(extra)}, or leave that out`,
      });
    },
  });
}
