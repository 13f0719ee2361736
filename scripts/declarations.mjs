import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';

/** Writes the declarations that src/index.ts leads to, and no others: they are the library's promise. */
export function writeDeclarations(root) {
  const outDir = join(root, 'dist/types');
  const declarations = emit(root, outDir);
  rmSync(outDir, { recursive: true, force: true });

  const reached = new Set([join(outDir, 'index.d.ts')]);
  for (const file of reached) {
    const text = declarations.get(file);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith('.')) throw new Error(`${file} needs ${fileName}, which users do not have.`);
      reached.add(resolve(dirname(file), `${fileName}.d.ts`));
    }
  }
}

function emit(root, outDir) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const overrides = { declaration: true, emitDeclarationOnly: true, stripInternal: true, outDir };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root, overrides);
  const declarations = new Map();
  const { diagnostics } = ts
    .createProgram(fileNames, options)
    .emit(undefined, (file, text) => declarations.set(resolve(file), text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return declarations;
}
