import type { Processor } from '../../model/processor';
import { attributeSpan } from '../../xml/document';
import { webapiRoutes } from '../../model/config/webapi-routes';

const WRITER =
  /^(save|create|delete|remove|update|set|add|assign|unassign|place|cancel|submit|reset|clear|import|refund|capture|subscribe|unsubscribe)([A-Z_]|$)/;
/** It makes something to hand to the caller, and may store nothing. */
const MAKER = /^create\w*(Token|Session|Nonce|Signature|Hash|Url|Link|Captcha|Pdf|Preview)$/;
const READER = /^(get|list|find|search|fetch)(?!\w*(Or|And)[A-Z])([A-Z_]|$)/;

const processor: Processor = {
  identifier: 'getWriteAntipattern',
  subject: 'security',
  perFile: true,
  fileType: 'xml',
  name: 'HTTP method that does not fit the service',
  level: 'warning',
  message: 'A GET route calls a method that writes, or a PUT or DELETE route one that reads.',
  longDescription:
    'Browsers, proxies and crawlers repeat, prefetch and cache GET requests, and take them to be harmless. A write behind GET can therefore run twice, or never. A getter behind PUT or DELETE tells its callers that something changed when nothing did.',
  howToFix: 'Use POST, PUT or DELETE for a method that writes, and GET for one that reads.',
  concepts: ['web_api'],
  example: 'etc/webapi.xml',

  *process(files) {
    for (const { file, element, verb, label, serviceClass, serviceMethod } of webapiRoutes(files)) {
      const writesOnGet = verb === 'GET' && WRITER.test(serviceMethod);
      if (!writesOnGet && !((verb === 'PUT' || verb === 'DELETE') && READER.test(serviceMethod))) continue;
      yield {
        file,
        at: attributeSpan(element, 'method'),
        level: MAKER.test(serviceMethod) ? 'note' : undefined,
        message: `\`${label}\` calls \`${serviceMethod}()\`, which by its name ${writesOnGet ? 'writes. Use POST, PUT or DELETE.' : 'only reads. Use GET.'}`,
        metadata: { route: label, class: serviceClass, method: serviceMethod },
        key: label,
      };
    }
  },
};

export default processor;
