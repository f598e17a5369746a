import { ApiClass } from '../api/table.js';
import type { Syntax } from '../source/syntax.js';
import type { ClassTable } from './class-table.js';
import type { SourceClass } from './members.js';
import { classOf } from './types.js';

/** Only its uses show that a class without a class file is an exception. This notes those in a class and in all it holds. */
export function noteThrowables(outermost: SourceClass, classes: ClassTable): void {
  for (const node of outermost.syntax.descendants()) {
    for (const name of exceptionsNamedBy(node)) {
      const around = node.ancestors.map((one) => classes.declaredAt(one)).find(Boolean) ?? outermost;
      const found = classOf(classes.resolve(name, around));
      const last = found?.superclasses.findLast((one) => !(one instanceof ApiClass));
      if (last) classes.libraries.noteThrowable(last, node.kind === 'throws' && last === found);
    }
  }
}

function exceptionsNamedBy(node: Syntax): readonly Syntax[] {
  if (node.kind === 'throws' || node.kind === 'catch_type') return node.children;
  return node.kind === 'throw_statement' ? node.ofKind('object_creation_expression').map((one) => one.get('type')) : [];
}
