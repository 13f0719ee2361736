import { isOwn } from '../../model/code/call-graph';
import { enclosing, isConditional } from '../../model/code/control';
import type { Model } from '../../model/model';
import { contains, type Node } from '../../php/node';
import type { Processor } from '../../model/processor';
import { attribute, attributeSpan } from '../../xml/document';
import { type WebapiRoute, webapiRoutes } from '../../model/config/webapi-routes';

const CREDENTIAL_CHECK =
  /^_?((is|check|ensure|assert)(Authori[sz]|Authenticat)\w+|authenticate\w*|(check|validate|verify|assert|isValid)\w*(Secret|Signature|Hmac|(Api|Auth|Access)(Key|Token)|Credentials|Auth)|hash_equals)$/i;

const processor: Processor = {
  identifier: 'anonymousApiExposure',
  subject: 'security',
  fileType: 'xml',
  name: 'API route open to anyone',
  level: 'warning',
  securitySeverity: 5.3,
  message: 'A web API route needs no authentication, and nothing says why.',
  longDescription:
    'The resource `anonymous` lets anyone on the internet call a route. That is right for public data and for calls that carry their own secret, and a leak or an open door for anything else.',
  howToFix:
    'Require an ACL resource, or `self` for customers. If the route is public on purpose, say why in a comment above it. A service that tests a shared secret or a signature is not reported.',
  concepts: ['web_api', 'acl'],
  example: 'etc/webapi.xml',

  *process(files, { model }) {
    const routes = webapiRoutes(files);
    for (const route of routes) {
      const [resource] = route.resources;
      // All of a route's resources must pass, and its declarations pool them.
      const pooled = routes.filter(({ label }) => label === route.label).flatMap(({ resources }) => resources);
      if (
        !resource ||
        pooled.some((other) => attribute(other, 'ref') !== 'anonymous') ||
        isGuestCartRoute(route) ||
        isExplained(route) ||
        checksCredential(route, model)
      )
        continue;
      yield {
        file: route.file,
        at: attributeSpan(resource, 'ref'),
        level: reachesRecords(route) ? undefined : 'note',
        message: `Anyone can call \`${route.label}\` without signing in. Require a resource, or explain in a comment above the route why it is public.`,
        metadata: { route: route.label, service: `${route.serviceClass}::${route.serviceMethod}` },
        key: route.label,
      };
    }
  },
};

export default processor;

/** The masked cart id is the secret, as in core's own routes. */
function isGuestCartRoute({ url, serviceClass }: WebapiRoute): boolean {
  return (
    /guest-?carts?\b/i.test(url) || (/:(masked\w*|cartId|quoteId)\b/i.test(url) && /guest/i.test(url + serviceClass))
  );
}

/** The service begins by testing a secret that the caller sends, so it has a sign-in of its own. */
function checksCredential({ serviceClass, serviceMethod }: WebapiRoute, { di, members }: Model): boolean {
  const method = members.method(di.area('webapi_rest').instanceClass(serviceClass), serviceMethod);
  const routine = method && isOwn(method) ? members.routineOf(method) : undefined;
  if (!routine) return false;
  const decides = (call: Node): boolean => {
    const branch = enclosing(call, 'if');
    return branch ? contains(branch.condition, call) && !isConditional(branch) : !isConditional(call);
  };
  return [...routine.nodes('methodCall'), ...routine.nodes('functionCall')].some(
    (call) => CREDENTIAL_CHECK.test(call.name) && decides(call),
  );
}

function isExplained({ file, element }: WebapiRoute): boolean {
  const prose = (file.facts.xml?.comments ?? []).filter(({ text }) => !/<\w|easyaudit-ignore|^\s*expect:/.test(text));
  return prose.some(
    ({ start, end }) =>
      start < element.end &&
      (start > element.start || file.source.slice({ start: end, end: element.start }).trim() === ''),
  );
}

/** Most public routes are so on purpose. One that deletes, or whose subject is customers or orders, seldom is. */
function reachesRecords({ label, url, serviceMethod }: WebapiRoute): boolean {
  const isForGuests = /guest|webhook|callback|notif|login|token|otp|password|regist/i.test(`${url} ${serviceMethod}`);
  return !isForGuests && /^DELETE|\/:?(customer|order|invoice|shipment|admin|user)(s|_?id)?(\/:\w+)*\/?$/i.test(label);
}
