import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { isClassType, splitType } from '../../php/type-names';
import { attribute, attributeSpan, children, descendants, type XmlElement } from '../../xml/document';
import { configFiles, CRONTAB_XML } from '../../model/config/config-files';

const SCHEDULE = 'Magento\\Cron\\Model\\Schedule';

const processor: Processor = {
  identifier: 'cronIntegrity',
  subject: 'configuration',
  perFile: true,
  fileType: 'xml',
  name: 'Cron job that cannot run',
  level: 'error',
  message: 'A cron job names a class or method that does not exist.',
  longDescription:
    'Magento looks up the class and method of a job only when the job is due. Installation and compilation succeed, and each run then fails with a message that only the `cron_schedule` table and the log hold.',
  howToFix: 'Point `instance` and `method` at a class and a public method that exist, or remove the job.',
  concepts: ['cron_group', 'virtual_type'],
  example: 'etc/crontab.xml',

  *process(files, { model }) {
    for (const { file, root } of configFiles(files, CRONTAB_XML)) {
      for (const job of descendants(root, 'job')) {
        const [name, instance, method] = ['name', 'instance', 'method'].map((key) => attribute(job, key)?.trim());
        if (!instance || !method) continue;
        const className = model.di.realClass(model.di.area('crontab').instanceClass(instance));
        const finding = { file, key: name, metadata: { job: name, class: className, method } };
        const isAbsent = model.classes.exists(className) === 'no';
        const fault = isAbsent ? undefined : methodFault(model, className, method);
        if ((!isAbsent && !fault) || isReplaced(job, file, model)) continue;
        if (isAbsent) {
          yield {
            ...finding,
            at: attributeSpan(job, 'instance'),
            message: `Cron job \`${name}\` names the class \`${className}\`, which does not exist. Correct the name or remove the job.`,
          };
        } else
          yield {
            ...finding,
            at: attributeSpan(job, 'method'),
            message: `Cron job \`${name}\` calls \`${className}::${method}()\`, which ${fault}. Name a public method that needs no arguments.`,
          };
      }
    }
  },
};

export default processor;

/** A module that loads later gives the job of that group and name another class or method. */
function isReplaced(job: XmlElement, file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  const groupOf = (root: XmlElement | undefined, own: XmlElement): string | undefined =>
    attribute(
      children(root, 'group').find((group) => group.children.includes(own)),
      'id',
    );
  return model.modules.ordered().some((later) => {
    const root = later.files.get('etc/crontab.xml')?.facts.xml?.root;
    const replaces = (other: XmlElement): boolean =>
      attribute(other, 'name') === attribute(job, 'name') &&
      groupOf(root, other) === groupOf(file.facts.xml?.root, job) &&
      ['instance', 'method'].some((key) => (attribute(other, key) ?? attribute(job, key)) !== attribute(job, key));
    return module && descendants(root, 'job').some(replaces) && model.modules.loadsAfter(later, module);
  });
}

function methodFault({ members, classes }: Model, className: string, method: string): string | undefined {
  if (members.hasMethod(className, method) === 'no') return 'does not exist';
  const visibility = members.method(className, method)?.declaration.visibility;
  if (visibility) return members.method(className, '__call') ? undefined : `is ${visibility}`;
  const [first, second] = members.method(className, method)?.declaration.parameters ?? [];
  const takesSchedule = (type: string): boolean =>
    isClassType(type) ? classes.isSubtype(SCHEDULE, type) !== 'no' : type === 'object' || type === 'mixed';
  const refused = first?.type && !splitType(first.type).some(takesSchedule) ? first : undefined;
  if (refused) return `takes \`${refused.type}\` as \`$${refused.name}\`, where cron passes its \`Schedule\``;
  return second && !second.optional && !second.variadic
    ? `requires \`$${second.name}\`, though cron passes only its \`Schedule\``
    : undefined;
}
