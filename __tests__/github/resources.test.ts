import { runAction } from '../support/github/run-action';
import { annotated, lines, proposed } from '../support/github/scenario';

test('a deleted style sheet breaks an untouched layout, and no asset is downloaded to see it', async () => {
  const [layout, web] = ['view/frontend/layout/default.xml', 'view/frontend/web'];
  const { github, event } = await proposed(
    {
      'etc/module.xml': '<config><module name="Acme_Shop"/></config>',
      [layout]: lines('<page><head>', '<css src="Acme_Shop::css/note.css"/>', '</head></page>'),
      [`${web}/css/note.css`]: 'p {}',
      [`${web}/images/logo.svg`]: '<svg/>',
    },
    { [`${web}/css/note.css`]: null, [`${web}/images/logo.svg`]: '<svg></svg>' },
  );
  const step = await runAction(github, event, { workspace: github.origin.checkout(event.sha, { depth: 1 }) });
  expect(step.outputs).toMatchObject({ 'new-findings': '1' });
  expect(annotated(github)).toEqual([expect.stringContaining(`${layout}:2 `)]);
  expect(github.count('GET /git/blobs/{file_sha}')).toBe(0);
});
