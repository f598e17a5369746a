import type { StartTag } from './tag-scanner.js';

const ATTRIBUTE_HABITS: readonly [name: RegExp, fix: string][] = [
  [/^(?:\*ngIf|v-if|v-else|v-else-if)$/, 'For a branch, write jwcid="@If" condition="{{ … }}", and jwcid="@Else".'],
  [/^(?:\*ngFor|v-for)$/, 'For a loop, write jwcid="@For" source="{{ items }}" as="item".'],
  [/^(?:\[\(ngModel\)\]|v-model)$/, 'For a field, write jwcid="@TextField" value="{{ … }}" inside a Form.'],
  [/^\[[\w.-]+\]$/, 'For a computed attribute, write name="{{ … }}".'],
  [/^\(\w+\)$/, 'For an action, write <button jwcid="@DirectButton" listener="{{ listeners.name }}">.'],
];
const COMPONENT_TYPE = /^\w*@(?:\w+:)?[A-Z]\w*$/;

/** What a plain tag has that would do something in another framework, and how that is written here. */
export function foreignHabitOf({ name: tag, attributes }: StartTag): { habit: string; fix: string } | undefined {
  if (tag === 'slot' || tag === 'ng-content')
    return {
      habit: `<${tag}>`,
      fix: 'For what a component\'s tag encloses, write <template jwcid="@RenderBody"></template>.',
    };
  for (const { name, value = '' } of attributes) {
    const isMisspelt = /^j[a-z-]{2,5}$/i.test(name) && COMPONENT_TYPE.test(value);
    const fix = isMisspelt ? `Write jwcid="${value}".` : ATTRIBUTE_HABITS.find(([pattern]) => pattern.test(name))?.[1];
    if (fix) return { habit: `The attribute ${name}`, fix };
  }
  return undefined;
}
