import { isAt, oneByOne } from '../../recipe';
import { matchAt, remove, replace } from '../../editing/text';

export const unusedImport = oneByOne(['magento.code.useless-object-manager-import'], ({ file, at }) => {
  const imported = file.facts.php?.imports.find((candidate) => isAt(candidate, at));
  if (!imported) return undefined;
  const { statement } = imported;
  const commaAfter = matchAt(file, at.end, /\s*,\s*(?=[\w\\])/y)[0];
  const commaBefore = /,\s*$/.exec(file.source.slice({ start: statement.start, end: at.start }))?.[0];
  const listed = commaAfter
    ? { start: at.start, end: at.end + commaAfter.length }
    : commaBefore && { start: at.start - commaBefore.length, end: at.end };
  return {
    description: `Remove the import of \`${imported.name}\`.`,
    edits: [listed ? replace(file, listed, '') : remove(file, statement)],
    claims: [`${file.path} import ${statement.start}`],
  };
});
