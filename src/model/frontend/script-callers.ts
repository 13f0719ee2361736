import { posix } from 'node:path';
import type { ProjectFile } from '../../facts/project-file';
import type { Entry } from '../../facts/script/script-facts';
import type { Model } from '../model';
import { scriptFilesWith } from '../search/script-words';
import { filesKnowing } from '../usage/web-users';
import { INHERITED } from './core-members';
import { PRINTED } from './embedded';
import { idOf, loaderConfigs } from './script-members';
import type { Asker } from './web-files';

/** What core calls on its fields, columns, totals and steps, beside the members that are listed in full. */
const HOOK =
  /^(on[A-Z]\w+|init[A-Z]\w+|get(Value|PureValue|Label|Preview)|isDisplayed|navigate\w*|save|submit|reset|(set|validate)ShippingInformation|selectShippingMethod)$/;

/** Whether something is seen to come into a script by this way. */
export function isEntered(entry: Entry, asker: Asker, model: Model): boolean {
  if (entry.kind === 'script' || entry.name.includes(PRINTED)) return true;
  const { name, kind } = entry;
  const word = String.raw`(?<![\w$/])${name.replace(/\W/g, '\\$&')}(?![\w$])`;
  const definition = new RegExp(
    String.raw`\b(function|var|let|const)\s+${word}|${word}['"]?(\s*:\s*(async\s+)?function\b|\([\w\s,]*\)\s*\{)`,
    'g',
  );
  const defines = ({ source }: ProjectFile): boolean => source.text.search(definition) >= 0;
  const uses = ({ source }: ProjectFile): boolean =>
    source.text.includes(name) && new RegExp(word).test(source.text.replace(definition, ''));
  if (uses(asker.file) || replacesAnother(asker, model)) return true;
  // A file with a function of its own by that name calls that one.
  const calls = (file: ProjectFile): boolean => uses(file) && !defines(file);
  if (kind === 'global') return scriptFilesWith(name, model).some(calls) || model.words.some(name, calls);
  if (HOOK.test(name) || [...INHERITED.values()].some((names) => names.includes(name))) return true;
  if (callsParent(name, asker.file)) return true;
  const others = filesKnowing(model)(asker.component).filter(
    (file) => file !== asker.file && file.source.text.includes(name),
  );
  const isShared = others.some((file) => file.kind === 'js' && defines(file));
  return others.some((file) => calls(file) && (!isShared || belongTogether(asker.file, file)));
}

/** The callers of a theme's copy, a mixin or a mapped script are those of the original. */
function replacesAnother(asker: Asker, model: Model): boolean {
  if (asker.file.kind !== 'js') return false;
  if (asker.component.kind === 'theme' || /mixin[^/]*$/i.test(asker.file.path)) return true;
  const id = idOf(asker);
  return loaderConfigs(model).some(({ mixins, map, paths }) =>
    [...mixins, ...[...map, ...paths].filter(({ key }) => key.name.includes('/'))].some(({ values }) =>
      values.some(({ name }) => name === id),
    ),
  );
}

function callsParent(method: string, { facts, source }: ProjectFile): boolean {
  const bodies = facts.script?.modules.objects.flatMap((object) => object.bodies) ?? [];
  return bodies.some((body) => body.name === method && source.slice(body).includes('._super'));
}

/** One names the other, or they share their name, as a component and its template do. */
function belongTogether(script: ProjectFile, other: ProjectFile): boolean {
  const [own, its] = [script, other].map(({ path }) => posix.parse(path).name);
  const names = ({ source }: ProjectFile, stem = ''): boolean =>
    ["'", '"'].some((quote) => source.text.includes(`/${stem}${quote}`));
  return own === its || names(other, own) || (other.kind === 'html' && names(script, its));
}
