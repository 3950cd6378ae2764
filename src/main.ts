import { serve } from './modules/serve';
import { InputError } from './text/input-error';

serve().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
});
