// Installs one method at a time, for the keys of `/keys/auto`.
import type { Method } from '../core/class.js';
import { arrayType, bigintType, booleanType, functionType, numberType, stringType } from '../core/native-types.js';
import type { Change } from '../realm/changes.js';
import { install, undo } from '../realm/install.js';
import { changesToInstall, createNativeMethods } from './tables.js';

const NATIVES = [
  [arrayType, Array],
  [functionType, Function],
  [stringType, String],
  [numberType, Number],
  [bigintType, BigInt],
  [booleanType, Boolean],
] as const;

/** What the keys have installed so far. One import installs them all, so if one of them fails, none may stay. */
const made: Change[] = [];

/** Installs the method on each native that has it, and gives its key. A bundler drops the call with the key. */
export function installKey<Key extends symbol>(methods: () => readonly [Method]): Key {
  const changes = NATIVES.flatMap(([type, native]) => changesToInstall(createNativeMethods(type, native, methods)));
  try {
    install(changes);
  } catch (error) {
    undo(made);
    throw error;
  }
  made.push(...changes);
  return methods()[0].key as Key;
}
