import { Eta } from 'eta';
import { viewsFrom } from './views.js';

const eta = new Eta({ views: 'bench/everyday/views', cache: true });

export const views = viewsFrom((name) => (locals) => eta.render(name, locals));
