import type { ProjectFile } from '../../facts/project-file';
import { faultOfCronExpression } from '../../model/config/cron-expression';
import type { Component } from '../../model/packages/component';
import type { Processor } from '../../model/processor';
import { scannedConfigs } from '../../model/references/scanned';
import { attribute, child, descendants, type XmlElement } from '../../xml/document';

const processor: Processor = {
  identifier: 'magento.config.cron-schedule',
  subject: 'configuration',
  fileType: 'xml',
  name: 'Cron schedule that Magento cannot use',
  level: 'error',
  message: 'The schedule of a cron job is not a valid expression, or never comes due.',
  longDescription:
    'Magento has its own reader of cron expressions. It takes five fields, knows no `@daily` or `?`, and counts Sunday as 0 only.\n\nAn expression that it cannot read throws while the schedule is filled, which can keep the other jobs of the group from being scheduled. One that matches no minute is a warning.',
  howToFix: 'Write minute, hour, day, month and weekday, as in `*/15 * * * *`.',
  concepts: ['cron_group'],
  example: 'etc/crontab.xml',

  *process(_, { model }) {
    for (const { component, file, root } of scannedConfigs(model, 'etc/crontab.xml')) {
      for (const job of descendants(root, 'job')) {
        const name = attribute(job, 'name') ?? '';
        for (const schedule of schedulesOf(component, file, job)) {
          // The schema of crontab.xml is stricter than the reader of expressions.
          const hasSixth = schedule.file === file && schedule.at.text.split(/\s+/).length === 6;
          const fault = hasSixth
            ? { reason: 'has 6 fields, not five', throws: true }
            : faultOfCronExpression(schedule.at.text);
          // A date that never comes is the usual way to switch a job off.
          if (!fault || (!fault.throws && isMeantToBeOff(schedule.at.text))) continue;
          const effect = fault.throws
            ? `\`cron:run\` throws${hasSixth ? ' in developer mode' : ''}`
            : 'the job never runs';
          yield {
            ...schedule,
            level: fault.throws ? 'error' : 'warning',
            message: `The schedule of \`${name}\` ${fault.reason}, so ${effect}. Write minute, hour, day, month and weekday, as in \`0 3 * * *\`.`,
            metadata: { job: name },
            key: name,
          };
        }
      }
    }
  },
};

export default processor;

/** The job's `schedule`, and the value that config.xml gives its `config_path`. */
function schedulesOf(
  module: Component,
  crontab: ProjectFile,
  job: XmlElement,
): { file: ProjectFile; at: XmlElement }[] {
  const config = module.files.get('etc/config.xml');
  const path = child(job, 'config_path')?.text.split('/');
  const configured = path?.reduce((parent, name) => child(parent, name), child(config?.facts.xml?.root, 'default'));
  const schedule = child(job, 'schedule');
  return [
    ...(schedule?.text ? [{ file: crontab, at: schedule }] : []),
    ...(config && configured?.text ? [{ file: config, at: configured }] : []),
  ];
}

function isMeantToBeOff(expression: string): boolean {
  return /^(0 0 0|\S+ \S+ 3[01] (0?2|feb))/i.test(expression);
}
