import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FormApi } from '@tanstack/form-core';
import { codec, Field, Type, type ValueOf } from 'es-typeclasses/prelude';
import { createFormControl, type useForm } from 'react-hook-form';

const User = Type('User', [{ User: { name: Field.where(String, (text) => text !== '', 'a name'), born: Date } }]);
const users = codec(User);
const [good, bad] = [
  { name: 'A', born: '2000-01-02' },
  { name: '', born: 'soon' },
];

/** A hook runs only inside a component, so this is only compiled. */
export const typed = (use: typeof useForm) =>
  use({ resolver: standardSchemaResolver(users) }).handleSubmit((user) => {
    user satisfies ValueOf<typeof User>;
    // @ts-expect-error the value is typed
    void user.age;
  });

async function withHookForm(defaultValues: typeof good): Promise<unknown> {
  let outcome: unknown;
  await createFormControl({ defaultValues, resolver: standardSchemaResolver(users) }).handleSubmit(
    (user) => {
      outcome = user.born.getUTCDate();
    },
    (errors) => {
      outcome = Object.keys(errors);
    },
  )();
  return outcome;
}

async function withTanStack(defaultValues: typeof good): Promise<unknown> {
  const form = new FormApi({ defaultValues, validators: { onSubmit: users } });
  await form.handleSubmit();
  return Object.keys(form.state.errorMap.onSubmit ?? {});
}

const outcomes = [withHookForm(good), withHookForm(bad), withTanStack(good), withTanStack(bad)];
console.log(JSON.stringify(await Promise.all(outcomes)));
