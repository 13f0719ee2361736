// Instructions of layout that its schema allows, but that Magento throws on.
import { groupBy } from '../../core/collections';
import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import { attribute, attributeSpan, children, descendants, type XmlElement } from '../../xml/document';
import { CORE } from '../classes/kinds';
import type { Model } from '../model';
import { lacksMethod } from '../objects/fit';
import type { Component } from '../packages/component';
import { filesAt } from '../references/mentions';
import type { EntryFault } from './config-entries';

type Fault = Omit<EntryFault, 'file'>;

export function layoutFaultsOf(component: Component, model: Model): EntryFault[] {
  return filesAt(component, /^(view\/\w+|\w+_\w+)\/layout\/[^/]+\.xml$/).flatMap(({ file }) => {
    const root = file.facts.xml?.root;
    const faults = root
      ? [...helperArguments(root), ...actions(file, model), ...repeatedAliases(root), ...circularMoves(root)]
      : [];
    return faults.map((fault) => ({ file, ...fault }));
  });
}

function* circularMoves(root: XmlElement): Iterable<Fault> {
  const moves = descendants(root, 'move');
  for (const move of moves) {
    const [name, destination] = [attribute(move, 'element'), attribute(move, 'destination')];
    const moved = descendants(root).find((it) => /^(block|container)$/.test(it.name) && attribute(it, 'name') === name);
    const isInside = moved?.children.some(
      (it) => /^(block|container)$/.test(it.name) && attribute(it, 'name') === destination,
    );
    if (name && isInside && !moves.some((other) => attribute(other, 'element') === destination))
      yield {
        at: attributeSpan(move, 'destination'),
        message: `\`${destination}\` is a child of \`${name}\`, so moving that into it throws. Choose another destination.`,
      };
  }
}

function* helperArguments(root: XmlElement): Iterable<Fault> {
  for (const element of descendants(root)) {
    const helper = attribute(element, 'xsi:type') === 'helper' ? attribute(element, 'helper') : undefined;
    if (helper && !helper.includes('::'))
      yield {
        at: attributeSpan(element, 'helper'),
        message: `\`${helper}\` names no method, so the page throws in developer mode. Write it as \`Class::method\`.`,
      };
  }
}

/** Only of a block that the file declares: what a reference stands for depends on the theme and on the page. */
function* actions(file: ProjectFile, model: Model): Iterable<Fault> {
  const { blocks = [], area = '' } = model.layout.of(file) ?? {};
  for (const { origin, reference, name, class: written = CORE.template } of blocks) {
    const calls = origin && !reference ? children(origin.element, 'action') : [];
    if (
      calls.length === 0 ||
      model.layout.blocksNamed(name ?? '', area).some((it) => (it.class ?? written) !== written)
    )
      continue;
    const info = model.classes.get(model.di.area(area).instanceClass(written));
    for (const call of info && model.classes.is(info, CORE.abstractBlock) ? calls : []) {
      const method = attribute(call, 'method');
      if (!info || !method || !lacksMethod(info, method, model)) continue;
      const known = model.members.methods(info).map(({ declaration }) => declaration.name);
      yield {
        at: attributeSpan(call, 'method'),
        message: `\`${info.name}\` has no method \`${method}()\`, so the page throws in developer mode. Correct the name, or remove the action.${didYouMean(method, known)}`,
      };
    }
  }
}

function* repeatedAliases(root: XmlElement): Iterable<Fault> {
  const moved = descendants(root, 'move').map((move) => attribute(move, 'element'));
  for (const parent of descendants(root)) {
    const aliased = parent.children.filter(
      (it) => /^(block|container)$/.test(it.name) && attribute(it, 'as') && !it.attributes.ifconfig,
    );
    for (const [alias, [first, ...others]] of groupBy(aliased, (it) => attribute(it, 'as'))) {
      const name = attribute(first, 'name');
      const second = others.find(
        (other) => attribute(other, 'name') !== name && !moved.includes(attribute(other, 'name')),
      );
      if (second && name)
        yield {
          at: attributeSpan(second, 'as'),
          level: 'warning',
          message: `\`${name}\` has the alias \`${alias}\` in the same parent, so Magento logs an exception and leaves this element out. Choose another alias.`,
        };
    }
  }
}
