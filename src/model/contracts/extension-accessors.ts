import { groupBy, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { trimBackslash } from '../../php/names';
import type { NodeOf } from '../../php/node';
import { classOfType } from '../../php/type-names';
import { attribute, children } from '../../xml/document';
import { isBehindAvailabilityCheck } from '../code/availability-checks';
import { calledName } from '../code/call-arguments';
import { originsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { perModel } from '../per-model';
import { isSlipOfAny, isWrittenInCode } from '../references/out-of-sight';

/** A call on a generated extension object, for an attribute that nothing declares. */
export interface UndeclaredAccessor {
  call: NodeOf<'methodCall'>;
  /** The data interface. */
  subject: string;
  /** The accessors of the attributes that the checkout declares for it. */
  known: string[];
}

export function accessorNameOf(code: string): string {
  return code.replace(/(?:^|_)+(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/**
 * Core and absent packages declare attributes that are not known. So on their interfaces a name is undeclared only
 * if it is near one that the same module declares.
 */
export function undeclaredAccessorsIn(file: ProjectFile, model: Model): UndeclaredAccessor[] {
  const module = model.moduleOf(file);
  if (!module?.files.get('etc/extension_attributes.xml')?.facts.xml || !file.source.text.includes('xtension'))
    return [];
  return model
    .code(file)
    .nodes('methodCall')
    .flatMap((call) => {
      const [, verb, name = ''] = /^(get|set)([A-Z]\w*)$/.exec(call.name) ?? [];
      const extensions = verb ? model.types.classesOf(call.target).map((type) => model.classes.get(type)) : [];
      const [first] = extensions;
      const subject = first?.generated?.source;
      const isExtension = extensions.every(
        (it) => it?.generated?.source === subject && /Extension(Interface)?$/.test(it?.name ?? ''),
      );
      if (!subject || !isExtension || name === 'Data') return [];
      const declared = attributesOf(model).get(subject) ?? [];
      if (declared.some((it) => it.name.toLowerCase() === name.toLowerCase())) return [];
      const own = declared.filter(({ owner }) => owner === module).map((it) => it.name);
      const nounOf = (text: string): string | undefined => /[A-Z][a-z]{2,}$/.exec(text)?.[0];
      const isRenamed = (other: string): boolean =>
        name.endsWith(nounOf(other) ?? other) && !isWrittenInCode(module, `et${other}(`);
      const isNear = isSlipOfAny(name, own) || own.some(isRenamed) || model.classes.get(subject)?.component === module;
      const isTested = routineOf(call)
        .nodes('functionCall')
        .some((it) => /^(method_exists|is_callable)$/.test(it.name));
      return isNear && !isTested && !worksWithAbsentPackage(call, model) && !isBehindAvailabilityCheck(call, model)
        ? { call, subject, known: own.map((other) => `${verb}${other}`) }
        : [];
    });
}

/** A method that is handed a class of another package may read that package's attributes. */
function worksWithAbsentPackage(call: NodeOf<'methodCall'>, { classes }: Model): boolean {
  const types = (routineOf(call).method?.parameters ?? []).flatMap(({ type }) => classOfType(type) ?? []);
  return types.some((name) => !classes.get(name));
}

/** The class that a generated setter takes. Magento declares it unless the attribute is a scalar or a list. */
export function classTakenBySetter({ name, target }: NodeOf<'methodCall'>, model: Model): string | undefined {
  const candidates = name.startsWith('set') ? attributesByName(model).get(name.slice('set'.length)) : undefined;
  if (!candidates) return undefined;
  const extensions = model.types.classesOf(target).filter((type) => /Extension(Interface)?$/.test(type));
  const subjects = extensions.map((type) => model.classes.get(type)?.generated?.source);
  const isExtension = originsOf(target).some((origin) => calledName(origin) === 'getExtensionAttributes');
  const meant = candidates.filter(({ subject }) => (subjects.length > 0 ? subjects.includes(subject) : isExtension));
  const [type, other] = unique(meant.map((each) => each.type));
  return type && !other && /^\w+(\\\w+)+$/.test(type) ? type : undefined;
}

const attributesByName = perModel((model) => groupBy([...attributesOf(model).values()].flat(), ({ name }) => name));

const attributesOf = perModel(({ modules }) =>
  groupBy(
    modules.components.flatMap((owner) =>
      children(owner.files.get('etc/extension_attributes.xml')?.facts.xml?.root, 'extension_attributes').flatMap(
        (group) =>
          children(group, 'attribute').map((element) => ({
            owner,
            subject: trimBackslash(attribute(group, 'for') ?? ''),
            name: accessorNameOf(attribute(element, 'code') ?? ''),
            type: trimBackslash(attribute(element, 'type') ?? ''),
          })),
      ),
    ),
    ({ subject }) => subject,
  ),
);
