import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { originsOf } from '../../model/code/definitions';
import { HOLE } from '../../model/code/strings';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { markupAttribute, tagsOf } from '../../model/view/markup';
import { contains } from '../../php/node';

const ATTRIBUTE_RULE = 'magento.template.inline-style-attribute';
const BLOCK_RULE = 'magento.template.inline-style-block';
/** A starting state that a script changes, rather than presentation. */
const TOGGLE = /^(display\s*:\s*(none|block|[^a-z]*$)|visibility\s*:|(width|height|opacity)\s*:\s*0(%|px)?$)/i;
const CLIENT_SIDE_VALUE = /<%|\{\{|\$\{/;
const MAIL_OR_PRINT = /(^|[/_.-])(e?mails?|pdf)([/_.-]|$)/i;

const processor: Processor = {
  identifier: 'inlineStyle',
  subject: 'view',
  perFile: true,
  fileType: ['phtml', 'html'],
  rules: [
    {
      identifier: ATTRIBUTE_RULE,
      name: 'Inline style attribute',
      level: 'note',
      message: 'A template sets fixed CSS in a `style` attribute.',
      longDescription:
        'An inline style beats every selector, so a theme can change it only with `!important` or by copying the template. A content security policy without `unsafe-inline` drops it.',
      howToFix: "Give the element a class, and put the declarations in the module's LESS or CSS.",
      concepts: ['csp'],
      example: 'view/frontend/templates/badge.phtml',
    },
    {
      identifier: BLOCK_RULE,
      name: 'Inline style element',
      level: 'note',
      message: 'A template holds fixed CSS in a `<style>` element.',
      longDescription:
        "The rules are sent again with every page instead of being cached and minified, and a theme's LESS cannot extend them. A content security policy without `unsafe-inline` drops them.",
      howToFix: 'Move the rules to `view/<area>/web/css/source/_module.less`, or to a stylesheet that layout loads.',
      concepts: ['csp'],
      example: 'view/frontend/templates/panel.phtml',
    },
  ],
  *process(files, { model }) {
    for (const file of files) {
      if (!isPageTemplate(file) || !/style\s*=|<style/i.test(file.source.text) || isForMail(file, model)) continue;
      for (const tag of tagsOf(file)) {
        const style = markupAttribute(tag, 'style');
        const properties = style && isFixed(style.value, style, file, model) ? presentationIn(style.value) : [];
        if (style && properties.length > 0) {
          yield {
            rule: ATTRIBUTE_RULE,
            file,
            at: style,
            message: `\`<${tag.name}>\` sets \`${properties.join('`, `')}\` inline. Use a class and a stylesheet.`,
            metadata: { element: tag.name, properties },
          };
        }
        if (
          tag.name === 'style' &&
          // AMP forbids a stylesheet link.
          !tag.attributes.some(({ name }) => name.startsWith('amp-')) &&
          tag.content?.text.includes('{') &&
          isFixed(tag.content.text, tag.content, file, model)
        ) {
          yield {
            rule: BLOCK_RULE,
            file,
            at: tag,
            message: 'This `<style>` element holds fixed CSS. Move it to a stylesheet.',
          };
        }
      }
    }
  },
};

export default processor;

function isPageTemplate({ path }: ProjectFile): boolean {
  return /(^|\/)(templates|web\/template)\//.test(path);
}

/** Mail clients and PDF renderers need their styles inline. */
function isForMail(file: ProjectFile, model: Model): boolean {
  const ownPath = file.path.slice(model.moduleOf(file)?.folder.length);
  return (
    MAIL_OR_PRINT.test(ownPath) || model.layout.renderingsOf(file).some(({ block }) => MAIL_OR_PRINT.test(block.handle))
  );
}

/** A choice between literals is fixed too: a class for each would do. */
function isFixed(css: string, span: Span, file: ProjectFile, model: Model): boolean {
  if (CLIENT_SIDE_VALUE.test(css)) return false;
  return (
    !css.includes(HOLE) ||
    model
      .code(file)
      .nodes('construct')
      .filter((node) => node.name === 'echo' && contains(span, { start: node.start, end: node.start }))
      .every(({ args }) => args.flatMap((argument) => originsOf(argument)).every(({ kind }) => kind === 'string'))
  );
}

function presentationIn(css: string): string[] {
  return css
    .split(';')
    .map((declaration) => declaration.replaceAll(HOLE, ' ').trim())
    .filter((declaration) => !TOGGLE.test(declaration))
    .flatMap((declaration) => /^([a-z-]+)\s*:/i.exec(declaration)?.[1] ?? []);
}
