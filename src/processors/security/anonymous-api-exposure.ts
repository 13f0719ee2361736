import type { Processor } from '../../model/processor';
import { attribute, attributeSpan } from '../../xml/document';
import { type WebapiRoute, webapiRoutes } from '../../model/config/webapi-routes';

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
    'Require an ACL resource, or `self` for customers. If the route is public on purpose, say why in a comment above it.',
  concepts: ['web_api', 'acl'],
  example: 'etc/webapi.xml',

  *process(files) {
    const routes = webapiRoutes(files);
    for (const route of routes) {
      const [resource] = route.resources;
      // All of a route's resources must pass, and its declarations pool them.
      const pooled = routes.filter(({ label }) => label === route.label).flatMap(({ resources }) => resources);
      if (
        !resource ||
        pooled.some((other) => attribute(other, 'ref') !== 'anonymous') ||
        isGuestCartRoute(route) ||
        isExplained(route)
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

function isExplained({ file, element }: WebapiRoute): boolean {
  const prose = (file.facts.xml?.comments ?? []).filter(({ text }) => !/<\w|easyaudit-ignore|^\s*expect:/.test(text));
  return prose.some(
    ({ start, end }) =>
      start < element.end &&
      (start > element.start || file.source.slice({ start: end, end: element.start }).trim() === ''),
  );
}

/** Most public routes are so on purpose. One that deletes, or is about customers or orders, seldom is. */
function reachesRecords({ label, url, serviceMethod }: WebapiRoute): boolean {
  const isForGuests = /guest|webhook|callback|notif|login|token|otp|password|regist/i.test(`${url} ${serviceMethod}`);
  return (
    !isForGuests && /^DELETE|\/:?(customer|order|invoice|shipment|address|admin|user)(e?s|_?id)?(\/|$)/i.test(label)
  );
}
