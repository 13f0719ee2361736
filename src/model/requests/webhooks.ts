import type { ClassInfo } from '../classes/class-info';
import { CORE } from '../classes/kinds';
import { codeOf } from '../code/routine';
import type { Node } from '../../php/node';
import type { Model } from '../model';

const CSRF_AWARE = 'Magento\\Framework\\App\\CsrfAwareActionInterface';
const GET_ACTION = 'Magento\\Framework\\App\\Action\\HttpGetActionInterface';
const POST_ACTION = 'Magento\\Framework\\App\\Action\\HttpPostActionInterface';
/** What actions that another server calls are named. A page's own script sends a header that Magento accepts. */
const CALLED_BY_SERVER = /Web_?hook|Call_?back|Post_?back|\bIpn|Notif(y|ication)|\bPush\b/i;
/** These are posted to, however they read the request. A callback may be a browser that comes back. */
const POSTED_TO = /(^|\\)(Web_?hooks?|Ipn)(\\Index)?$/i;
const READS_BODY = /^(getContent|getPost(Value)?|isPost)$/;
/** The ways in which modules get such a request past the check. */
const BYPASS =
  /CsrfValidator|Request\\(Composite)?Validator|X[-_]Requested[-_]With|set\w*\(\s*['"](form_key|isAjax|ajax)['"]/i;

/** Where a storefront action that other servers post to reads the request, if Magento's check of the form key stops them. */
export function blockedBodyReadOf(action: ClassInfo, model: Model): Node | undefined {
  const { classes, di, types } = model;
  const { name, file, declaration } = action;
  const route = /\\Controller\\(?!Adminhtml\\)(.+)/.exec(name)?.[1];
  if (!file || !route || declaration.abstract || !CALLED_BY_SERVER.test(route)) return undefined;
  const { known, lineage } = classes.ancestry(action);
  if (!known || !classes.is(name, CORE.action) || classes.is(name, CSRF_AWARE, CORE.adminAction)) return undefined;
  if (classes.is(name, GET_ACTION) && !classes.is(name, POST_ACTION)) return undefined;
  const isReplaced = di.area('frontend').preferred(name) !== name || classes.descendantsOf(name).length > 0;
  const isRead = (method: string): boolean =>
    READS_BODY.test(method) || (POSTED_TO.test(route) && /^getParams?$/.test(method));
  const reads = lineage
    .flatMap((each) => (each.file && each.file.role !== 'vendor' ? codeOf(each.file) : []))
    .flatMap((code): Node[] => [
      ...code.nodes('string').filter(({ value }) => value === 'php://input'),
      ...code.nodes('methodCall').filter((call) => isRead(call.name) && types.is(call.target, CORE.request)),
    ]);
  const module = reads.length > 0 && !isReplaced ? model.moduleOf(file) : undefined;
  if (!module || [...module.files.values()].some(({ source }) => BYPASS.test(source.text))) return undefined;
  const validator = di.area('frontend').plugins('Magento\\Framework\\App\\Request\\CsrfValidator');
  return validator.length === 0 ? reads[0] : undefined;
}
