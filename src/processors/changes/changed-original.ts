import { groupBy } from '../../core/collections';
import type { Level } from '../../core/level';
import { CHANGED_ORIGINAL } from '../../core/report';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import { isCore } from '../../model/packages/component';
import { bulletinFixedIn } from '../../model/packages/releases';
import type { FindingInput, Processor } from '../../model/processor';
import { aroundPlugins, methodOverridesIn, preferencesIn } from '../../model/upgrades/class-overrides';
import { diffLink } from '../../model/upgrades/diff-links';
import { digestOfFile } from '../../model/upgrades/digests';
import { bundledHistory } from '../../model/upgrades/history';
import { type Change, Originals } from '../../model/upgrades/originals';
import type { Override } from '../../model/upgrades/override';
import { viewOverridesIn } from '../../model/upgrades/view-overrides';

const MOST_METHODS = 4;
const OPENINGS: Record<Override['kind'], string> = {
  template: 'This overrides the template',
  layout: 'This overrides the layout file',
  script: 'This overrides the script',
  knockout: 'This overrides the Knockout template',
  email: 'This overrides the email template',
  mixin: 'This mixin extends',
  preference: 'This preference replaces',
  method: 'This method overrides',
  plugin: 'This around plugin wraps',
  element: 'This refers to the block or container',
};

const processor: Processor = {
  identifier: CHANGED_ORIGINAL,
  subject: 'changes',
  fileType: ['php', 'phtml', 'xml', 'html', 'js'],
  needsUpgrade: true,
  name: 'Override whose original changes in the upgrade',
  level: 'warning',
  message: 'An upgrade of Magento changes or removes something that this code overrides.',
  longDescription:
    'A copy of a template, script or method keeps running as it was when Magento changes the original. The store then lacks the change, and an override can silently undo a security patch. Layout that refers to a block which is gone is ignored.\n\n' +
    'It is reported with `--magento-version=FROM,TO`, or when a change moves Magento in composer.lock. Changes of comments and white space do not count. Where the original still runs, as behind `parent::` or `$proceed`, it is a note unless a security patch made the change.',
  howToFix:
    'Read the linked diff and make the same change in the override, or delete the override if it is no longer needed.',
  concepts: ['di_preference', 'around_plugin'],
  example: 'app/code/Acme/Shop/Model/Customers.php',

  *process(files, { model, upgrade }) {
    if (!upgrade?.compared) return;
    const originals = new Originals(bundledHistory(), upgrade.compared);
    const plugins = groupBy(aroundPlugins(model, originals), ({ file }) => file);
    for (const file of files) {
      const reported = new Set<number>();
      for (const override of [...overridesIn(file, model, originals), ...(plugins.get(file) ?? [])]) {
        const change = reported.has(override.at.start) ? undefined : originals.changeOf(override.original);
        if (!change) continue;
        reported.add(override.at.start);
        yield findingOf(override, change, originals);
      }
    }
  },
};

export default processor;

function overridesIn(file: ProjectFile, model: Model, originals: Originals): Override[] {
  const component = model.moduleOf(file);
  if (isCore(component)) return [];
  return [
    ...(component ? viewOverridesIn({ file, component }, model, originals) : []),
    ...methodOverridesIn(file, model, originals),
    ...preferencesIn(file, model, originals),
  ];
}

function findingOf(override: Override, change: Change, originals: Originals): FindingInput {
  const { kind, file, at } = override;
  const { before, after, releases, patches, between } = change;
  const name = before.owner ? override.name.replace(/^.*(?=::)/, before.owner) : override.name;
  const diff = diffLink(originals.history, change.file, between);
  const methods = kind === 'preference' && after ? originals.changedMethodsOf(name) : [];
  const verb = !after ? 'was removed' : keepsBody(change) ? 'changed its signature' : 'changed';
  const when = `${verb} in ${(after ? releases : releases.slice(-1)).join(' and ')}${securityNote(change)}${listed(methods)}`;
  return {
    file,
    at,
    level: levelOf(override, change),
    // A baseline accepts one change, not all that follow.
    key: `${name} ${after?.digest}`,
    message: `${OPENINGS[kind]} \`${name}\`, which ${when}. ${adviceOn(override, change)} Diff: ${diff}`,
    metadata: { kind, original: name, change: after ? 'changed' : 'removed', releases, securityPatches: patches, diff },
  };
}

function securityNote({ releases, patches }: Change): string {
  const patch = patches.at(-1);
  if (!patch) return '';
  const which = releases.at(-1) === patch ? 'a security patch' : `and in the security patch ${patch}`;
  return `, ${which} (${bulletinFixedIn(patch)})`;
}

function listed(methods: readonly string[]): string {
  const named = methods.slice(0, MOST_METHODS).map((name) => `\`${name}()\``);
  const rest = methods.length > named.length ? ` and ${methods.length - named.length} more` : '';
  return named.length > 0 ? `: ${named.join(', ')}${rest}` : '';
}

function levelOf(override: Override, change: Change): Level {
  const { kind, manner } = override;
  if (isCopyOf(change.after, override)) return 'note';
  if (manner === 'replaces') return keepsBody(change) ? 'note' : 'warning';
  if (kind === 'element') return 'note';
  // The methods that a subclass overrides are reported themselves, and it inherits the others.
  return !change.after || (change.patches.length > 0 && kind !== 'preference') ? 'warning' : 'note';
}

function adviceOn(override: Override, change: Change): string {
  const { kind, manner } = override;
  if (kind === 'element') return 'The reference no longer has any effect. Point it at another element, or delete it.';
  if (!change.after)
    return 'Magento no longer uses it. Move your change to what took its place, or delete the override.';
  if (isCopyOf(change.after, override)) return 'Your copy equals the new original, so it can be deleted.';
  if (keepsBody(change)) return 'Its body is the same. Check that the parameters and types still match.';
  if (manner === 'wraps') return `Check that your ${kind === 'preference' ? 'class' : 'code'} still fits it.`;
  if (isCopyOf(change.before, override)) return 'Your copy equals the old original, so delete it to get the change.';
  if (manner === 'borrows') return "Make the same change here, unless this is a copy of a parent theme's own file.";
  return `Make the same change here, or the store runs without ${change.patches.length > 0 ? 'the fix' : 'it'}.`;
}

function keepsBody({ before, after }: Change): boolean {
  return before.owner !== undefined && before.digest.split('.')[0] === after?.digest.split('.')[0];
}

function isCopyOf(state: Change['after'], { file, manner }: Override): boolean {
  const isSameKind = state && file.path.endsWith(state.file.path.replace(/^.*\//, '/')) && file.kind !== 'php';
  return manner === 'replaces' && !!isSameKind && digestOfFile(file.path, file.source.text) === state.digest;
}
