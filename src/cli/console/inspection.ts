import type { Inspected, InspectedEvent } from '../../model/inspection/inspect';
import type { InspectedTemplate } from '../../model/inspection/template';
import type { InspectedArgument, InspectedType, PluginCall } from '../../model/inspection/type';

/** Titled lists of lines. Each line ends with the file that declares it. */
export type Sections = [title: string, lines: string[]][];

export function sectionsOf(found: Inspected): Sections {
  return found.kind === 'type'
    ? typeSections(found)
    : found.kind === 'event'
      ? eventSections(found)
      : templateSections(found);
}

function line(depth: number, text: string, file: string | undefined): string {
  return `${'  '.repeat(depth + 1)}${text}${file ? `  (${file})` : ''}`;
}

function typeSections({ steps, builds, file, shared, arguments: given, methods }: InspectedType): Sections {
  const built = [
    ...steps.map((step) => line(0, `${step.by === 'preference' ? 'preference' : 'based on'} ${step.to}`, step.file)),
    line(0, `builds ${builds}, ${shared ? 'shared' : 'not shared'}`, file ?? 'not in the project or the index'),
  ];
  return [
    ['Object', built],
    ['Arguments', given.flatMap((argument) => argumentLines(argument, 0))],
    ...(methods.length === 0 ? [['Plugins', []] satisfies Sections[number]] : []),
    ...methods.map(({ name, calls }): Sections[number] => [`Plugins on ${name}()`, calls.map(callLine)]),
  ];
}

function argumentLines({ name, type, value, builds, items = [], file }: InspectedArgument, depth: number): string[] {
  const built = builds && builds !== value ? ` → ${builds}` : '';
  const text = `${depth === 0 ? '$' : ''}${name}: ${type}${value ? ` ${value}` : ''}${built}`;
  return [line(depth, text, file), ...items.flatMap((item) => argumentLines(item, depth + 1))];
}

function callLine(call: PluginCall): string {
  const order = call.hook === 'original' ? '' : `, ${call.plugin}, sortOrder ${call.sortOrder}`;
  return line(call.depth, `${call.hook} ${call.class}${order}`, call.file);
}

function eventSections({ keys, observers, otherAreas }: InspectedEvent): Sections {
  const lines = observers.map((each) =>
    line(0, `${each.name}: ${each.class ?? 'no class'}${each.disabled ? ', disabled' : ''}`, each.file),
  );
  const sections: Sections = [['Observers', lines]];
  if (keys) sections.push(['Data', keys.map((key) => line(0, key, undefined))]);
  if (otherAreas.length > 0)
    sections.push(['Also observed in', otherAreas.map((area) => line(0, `--area=${area}`, undefined))]);
  return sections;
}

function templateSections({ files, renderedBy }: InspectedTemplate): Sections {
  return [
    [
      'Files',
      files.map(({ owner, isOverride, file }) =>
        line(0, `${isOverride ? 'overridden by' : 'declared by'} ${owner}`, file),
      ),
    ],
    [
      'Rendered by',
      renderedBy.map((each) =>
        line(
          0,
          `${each.area} ${each.handle}: ${each.block ?? 'a block without a name'}${each.class ? `, ${each.class}` : ''}`,
          each.file,
        ),
      ),
    ],
  ];
}
