// The entry of worker.js.
import { serve } from './serve';

serve({});
