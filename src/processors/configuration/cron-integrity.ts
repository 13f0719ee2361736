import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { attribute, attributeSpan, descendants } from '../../xml/document';
import { configFiles, CRONTAB_XML } from '../../model/config/config-files';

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
        if (model.classes.exists(className) === 'no') {
          yield {
            ...finding,
            at: attributeSpan(job, 'instance'),
            message: `Cron job \`${name}\` names the class \`${className}\`, which does not exist. Correct the name or remove the job.`,
          };
          continue;
        }
        const fault = methodFault(model, className, method);
        if (fault)
          yield {
            ...finding,
            at: attributeSpan(job, 'method'),
            message: `Cron job \`${name}\` calls \`${className}::${method}()\`, which ${fault}. Name a public method of that class.`,
          };
      }
    }
  },
};

export default processor;

function methodFault({ members }: Model, className: string, method: string): string | undefined {
  if (members.hasMethod(className, method) === 'no') return 'does not exist';
  const visibility = members.method(className, method)?.declaration.visibility;
  return visibility && !members.method(className, '__call') ? `is ${visibility}` : undefined;
}
