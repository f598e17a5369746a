import { wholeApi } from '../../../../java/index.js';
import type { ApiTable } from './table.js';

/** All of the Java API that is translated. */
export const API: ApiTable = wholeApi();
