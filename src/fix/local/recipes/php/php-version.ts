import { isAt, metadataText, oneByOne, type Recipe } from '../../recipe';
import { replace } from '../../editing/text';

export const implicitNullable: Recipe = {
  ...oneByOne(['magento.code.php-version'], (site) => {
    const { file, model, at } = site;
    const nullable = metadataText(site, 'nullableType');
    const { classes = [], functions = [] } = file.facts.php ?? {};
    const parameter = [...classes.flatMap(({ methods }) => methods), ...functions, ...model.code(file).nodes('closure')]
      .flatMap(({ parameters }) => parameters)
      .find((candidate) => isAt(candidate, at));
    if (!nullable || !parameter?.typeAt) return undefined;
    const { start, end } = parameter.typeAt;
    return {
      description: `Declare \`$${parameter.name}\` as \`${nullable}\`.`,
      edits: [
        nullable.startsWith('?') ? replace(file, { start, end: start }, '?') : replace(file, { start, end }, nullable),
      ],
    };
  }),
  suitsAnyVersion: true,
};
