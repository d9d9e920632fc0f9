// The entry of worker.js: the functions, and the pane's tasks.
import { serve } from '../functions/runtime/serve';
import { runTask } from './writing/tasks';

serve(runTask);
