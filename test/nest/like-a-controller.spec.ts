import { describeLikeAController } from './like-a-controller.js';

describeLikeAController('Nest 12');
