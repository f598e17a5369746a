import type { Binding } from '../../runtime/index.js';

/** Whether an attribute such as `multiple` is on. A bare attribute of a classic template is empty text. */
export function isOn(binding: Binding | null): boolean {
  return binding !== null && (binding.object === '' || binding.boolean);
}
