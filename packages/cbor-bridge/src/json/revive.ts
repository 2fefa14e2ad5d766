// The walk that JSON.parse makes with a reviver, on a list in place of the call stack.
import { LimitError } from '@enumbers/core';
import { isExactSource } from '@enumbers/core/internal';
import { defineMember } from './document-reader.js';
import { Members } from './members.js';
import type { Reviver } from './options.js';

export function revive(root: unknown, reviver: Reviver, maxDepth: number): unknown {
  const top = new Members({ '': root });
  const parents: Members[] = [];
  for (let open = top; ; ) {
    let value: unknown;
    if (open.advance()) {
      value = open.holder[open.key];
      if (Object(value) === value && !isExactSource(value)) {
        // A reviver can put anything, a cycle too, into the part that is still to be walked.
        if (parents.length >= maxDepth) throw new LimitError(`The reviver nested values more than ${maxDepth} deep.`);
        parents.push(open);
        open = new Members(value as object);
        continue;
      }
    } else {
      value = open.holder;
      open = parents.pop() as Members;
    }
    const revived = reviver.call(open.holder, `${open.key}`, value);
    if (open === top) return revived;
    if (revived === undefined) Reflect.deleteProperty(open.holder, open.key);
    else defineMember(open.holder, open.key, revived);
  }
}
