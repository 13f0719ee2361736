#!/usr/bin/env node
import module from 'node:module';
import { join } from 'node:path';
import { compileCacheDir } from './compile-cache';

// Node caches only what it loads after this, so the program is a bundle of its own. Node 20 has no such cache.
const { enableCompileCache } = module as { enableCompileCache?: (folder: string) => unknown };
const folder = enableCompileCache && compileCacheDir(process.argv.slice(2));
if (folder) enableCompileCache(folder);

module.createRequire(__filename)(join(__dirname, 'program.js'));
