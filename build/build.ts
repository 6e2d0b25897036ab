// Builds what is stale of the parts named: `tsx build/build.ts core app`. Each step loads its tools when it runs.
import { appSteps } from './build-app';
import { coreSteps } from './build-core';
import { buildWasm } from './build-wasm';
import { hashFiles, runIfStale, type Step } from './stale';

const PARTS: Readonly<Record<string, readonly Step[]>> = { core: coreSteps, app: appSteps };
const SOURCES = ['core', 'electron', 'renderer'];
/** The last of these is npm's record of what is installed. */
const TOOLING = ['build', 'package.json', 'tsconfig.json', 'node_modules/.package-lock.json'];

// It writes source files, and has its own test for staleness.
await buildWasm();
const sources = hashFiles([...SOURCES, ...TOOLING]);
const steps = process.argv.slice(2).flatMap((part) => PARTS[part]);
await Promise.all(steps.map((step) => runIfStale(step, sources, TOOLING)));
