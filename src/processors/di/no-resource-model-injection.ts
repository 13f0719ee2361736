import type { ClassInfo } from '../../model/classes/class-info';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { shortName } from '../../php/names';
import type { NodeOf } from '../../php/node';
import { classOfType } from '../../php/type-names';
import { callsOn } from '../../model/di/dependency-uses';
import { injectedIn } from '../../model/di/injected';
import { atParameter, injects } from './injection-findings';
import { objectsBuiltFor } from '../../model/di/object-graph';

const INDEXERS = ['Magento\\Framework\\Indexer\\ActionInterface', 'Magento\\Framework\\Mview\\ActionInterface'];

const processor: Processor = {
  identifier: 'noResourceModelInjection',
  subject: 'di',
  perFile: true,
  fileType: 'php',
  name: 'Resource model used in place of a repository',
  level: 'note',
  message: 'A resource model is injected to load, save or delete an entity that has a repository.',
  longDescription:
    "Going straight to the resource model skips what the repository adds: validation, its cache of loaded entities, and other modules' plugins, which load and save extension attributes there. It also ties the class to how the entity is stored.",
  howToFix: 'Inject the repository interface that the finding names, and load, save and delete through it.',
  concepts: ['resource_model', 'repository_pattern', 'service_contract'],
  example: 'Model/DisablePage.php',

  *process(files, { model }) {
    for (const injected of injectedIn(files, model)) {
      const { owner, className } = injected;
      if (!model.kinds.isResourceModel(className) || isPersistenceLayer(owner, model)) continue;
      const calls = callsOn(injected, model) ?? [];
      const repository = repositoriesFor(className, model).find((name) =>
        calls.every((call) => covers(name, call, model)),
      );
      if (calls.length === 0 || !repository || isPartOf(repository, owner, model)) continue;
      yield {
        ...atParameter(injected, { interface: repository }),
        message: `${injects(injected)} only to load, save or delete. Use \`${repository}\` instead.`,
      };
    }
  },
};

export default processor;

function isPersistenceLayer(owner: ClassInfo, model: Model): boolean {
  const { kinds } = model;
  return (
    /\\(ResourceModel|Indexer)\\|Repository$/.test(owner.name) ||
    kinds.isRepository(owner) ||
    kinds.isResourceModel(owner) ||
    kinds.isCollection(owner) ||
    kinds.isStatefulModel(owner) ||
    kinds.isSetup(owner) ||
    model.classes.is(owner, ...INDEXERS)
  );
}

/** The injectable repositories whose `save()` accepts the model of a resource model. */
function repositoriesFor(resource: string, model: Model): string[] {
  const entity = resource.replace('\\ResourceModel\\', '\\');
  const names = [
    ...model.kinds
      .apiInterfacesOf(entity)
      .map((name) => name.replace(/\\Data(\\\w+)Interface$/, '$1RepositoryInterface')),
    `${entity.replace(/\\Model\\.*/, '')}\\Api\\${shortName(entity)}RepositoryInterface`,
  ];
  return names.filter((name) => {
    const saved = classOfType(model.members.method(name, 'save')?.declaration.parameters[0]?.type);
    return saved !== undefined && model.classes.is(entity, saved) && model.di.global.preferred(name) !== name;
  });
}

/** A third argument of `load()` names another column, which a repository's getter cannot do. */
function covers(repository: string, { name, args }: NodeOf<'methodCall'>, model: Model): boolean {
  if (name === 'load')
    return args.length === 2 && ['getById', 'get'].some((getter) => model.members.method(repository, getter));
  return (name === 'save' || name === 'delete') && model.members.method(repository, name) !== undefined;
}

/** A class that the repository builds or runs as a plugin cannot call the repository back. */
function isPartOf(repository: string, owner: ClassInfo, model: Model): boolean {
  return (
    model.di.registrationsOf(owner.name).some(({ target }) => model.classes.is(target, repository)) ||
    [
      ...objectsBuiltFor(
        repository,
        model,
        (name) => name !== repository && model.classes.ownerOf(name) !== owner.component,
      ),
    ].includes(owner.name)
  );
}
