import { planFixes } from '../../src/fix/plan';
import { Scanner } from '../../src/scan/analysis';
import { tempFolder } from './run-cli';

export const MODULE = {
  'etc/module.xml': '<config><module name="Acme_Shop"/></config>\n',
};

/** A file of the module `Acme_Shop`, with the namespace of its path. */
export function php(path: string, code: string) {
  const namespace = ['Acme', 'Shop', ...path.split('/').slice(0, -1)].join('\\');
  return { [path]: `<?php\nnamespace ${namespace};\n${code}\n` };
}

export function diXml(body: string) {
  return `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">\n${body}\n</config>\n`;
}

/** Plans the fixes of one rule, or of all, in a module with these files. */
export async function fixed(files, { rule = undefined as string | undefined, unsafe = false, ...options } = {}) {
  const root = tempFolder({ ...MODULE, ...files });
  const scanner = await Scanner.open({ path: root, threads: 0, ...options });
  const plan = await planFixes(scanner, { unsafe, select: ({ ruleId }) => !rule || ruleId === rule });
  const texts = Object.fromEntries([...plan.files].map(([path, { after }]) => [path, Buffer.from(after).toString()]));
  return { ...plan, root, scanner, texts, risks: plan.withheld.map(({ risk }) => risk) };
}
