import { hasThrowingConstructor } from '../../../src/model/classes/throwing-stubs';
import { modelOf, moduleXml } from '../../support/model';

const moduleWithStub = (vendor) => ({
  [`app/code/${vendor}/Old/etc/module.xml`]: moduleXml(`${vendor}_Old`),
  [`app/code/${vendor}/Old/registration.php`]: `<?php \\Magento\\Framework\\Component\\ComponentRegistrar::register('module', '${vendor}_Old', __DIR__);`,
  [`app/code/${vendor}/Old/Stub.php`]: `<?php namespace ${vendor}\\Old; class Stub { public function __construct() { trigger_error('Gone'); } }`,
  [`app/code/${vendor}/Old/Whole.php`]: `<?php namespace ${vendor}\\Old; class Whole { public function old() { trigger_error('Gone'); } }`,
});
const model = modelOf({ ...moduleWithStub('Magento'), ...moduleWithStub('Acme') });

it.each([
  ['Magento\\Framework\\HTTP\\ZendClient', true],
  ['Magento\\Framework\\HTTP\\Client\\Curl', false],
  ['Magento\\Old\\Stub', true],
  ['Magento\\Old\\Whole', false],
  ['Acme\\Old\\Stub', false],
])('knows whether %s is a stub of core', (name, isStub) => {
  expect(hasThrowingConstructor(model.classes.get(name), model)).toBe(isStub);
});
