// The plain form of a described record.
import { recordOf } from '../core/description.js';
import { isRecord } from '../core/natives.js';
import { undescribedKeyOf } from '../fields/held.js';
import { noting, type PlainForm } from './form.js';
import {
  describeFields,
  fitOfFields,
  isMistakenExactForm,
  readFields,
  writeFields,
  type Fields,
} from './object-fields.js';
import { INVALID, wrongType } from './reading.js';
import { hasKeys } from './walk.js';
import { refuse, refuseType } from './writing.js';

export function recordForm(fields: Fields): PlainForm {
  const names = fields.all.map(({ name }) => name);
  return noting({
    needs: () => describeFields(fields),
    fit: (input) => (hasKeys(input) ? fitOfFields(fields, input) : 'other type'),
    read(input, reading) {
      if (!hasKeys(input) || isMistakenExactForm(fields, input)) return wrongType(reading, 'an object', input);
      const values = readFields(fields, input, reading);
      return values === INVALID ? values : recordOf(names, values as unknown[]);
    },
    write(value, writing) {
      if (!isRecord(value)) return refuseType(writing, 'a plain record', value);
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
