import { isOwnFile } from '../../packages/ownership';
import { isTypoOfAny } from '../out-of-sight';
import type { Kind, Row } from '../row';

const EVENTS_XML = /^etc\/(\w+\/)?events\.xml$/;
/** These end in the name of any route, section or entity. */
const OPEN_ENDED = /^(controller_action_(pre|post)dispatch|admin_system_config_changed_section|layout_render_before)_./;
const MODEL_SUFFIX = /_(load|save|delete)_(commit_)?(before|after)$|_clear$/;

/** Event names are often put together at run time, so only a slip of one that core observes is absent. */
const EVENT: Kind = {
  id: 'core-event',
  absent: ({ name }) => `Magento has no event \`${name}\``,
  advice: 'Correct the name.',
  mayExist({ name }, model, declared) {
    const known = declared.namesIn(undefined);
    const stem = name.replace(MODEL_SUFFIX, '');
    const isOfKnownModel = stem !== name && known.some((other) => other.replace(MODEL_SUFFIX, '') === stem);
    if (OPEN_ENDED.test(name) || isOfKnownModel || !isTypoOfAny(name, known)) return true;
    return [`'${stem}'`, `"${stem}"`, `'${name}'`].some((text) =>
      model.words.some(
        text,
        (file) => file.kind === 'php' && isOwnFile(file, model) && file.source.text.includes(text),
      ),
    );
  },
};

export const EVENT_ROWS: Row[] = [
  {
    file: EVENTS_XML,
    read: (file, { name: module }) =>
      (module.startsWith('Magento_') ? (file.facts.xml?.root.children ?? []) : []).flatMap(
        ({ attributes: { name } }) => (name ? { name: name.value.toLowerCase(), at: name } : []),
      ),
    declares: EVENT,
  },
  {
    file: EVENTS_XML,
    path: 'event',
    attribute: 'name',
    refine: (mention) => ({ ...mention, name: mention.name.toLowerCase() }),
    names: EVENT,
    level: 'warning',
    effect: 'its observers never run',
  },
];
