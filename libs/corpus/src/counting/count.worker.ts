import { serve } from '../threads/serve.js';
import { laneServices } from './lane-services.js';

serve(laneServices());
