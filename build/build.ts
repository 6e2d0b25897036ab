// Builds what is stale of the parts named: `tsx build/build.ts core app`. Each step loads its tools when it runs.
import manifest from '../package.json';
import { appSteps } from './build-app';
import { coreSteps } from './build-core';
import { buildWasm } from './build-wasm';
import { hashFiles, runIfStale, type Step } from './stale';

const PARTS: Readonly<Record<string, readonly Step[]>> = { core: coreSteps, app: appSteps };
const SOURCES = ['core', 'electron', 'renderer'];
/** The last of these is npm's record of what is installed. */
const TOOLING = ['build', 'package.json', 'tsconfig.json', 'node_modules/.package-lock.json'];

const parts = process.argv.slice(2);
// Vite and Electron's installer load ES modules by `require`, and fail obscurely on a Node that cannot.
if (parts.includes('app') && !process.features.require_module) {
  console.error(
    `The app cannot be built on Node ${process.versions.node}. It needs ${manifest.engines.node}.`,
  );
  process.exit(1);
}

// It writes source files, and has its own test for staleness.
await buildWasm();
const sources = hashFiles([...SOURCES, ...TOOLING]);
const steps = parts.flatMap((part) => PARTS[part]);
await Promise.all(steps.map((step) => runIfStale(step, sources, TOOLING)));
