// Runs Electron's own installer. It prints only an error's message, which for any network fault is "fetch failed".
import { createRequire } from 'node:module';

/** The innermost errors: a connection that was tried on several addresses has one for each. */
function causes(error: unknown): string[] {
  if (error instanceof AggregateError) return error.errors.flatMap(causes);
  if (!(error instanceof Error)) return [String(error)];
  return error.cause instanceof Error ? causes(error.cause) : [error.message.trim()];
}

const plainFetch = fetch;
globalThis.fetch = (url, options) =>
  plainFetch(url, options).catch((error: unknown) => {
    throw new Error(causes(error).join('; '));
  });

createRequire(import.meta.url)('electron/install.js');
