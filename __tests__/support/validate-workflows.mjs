// Reads [{ name, content }] and prints the faults that GitHub's own parser finds in each.
import { json } from 'node:stream/consumers';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';

async function faultsOf(file) {
  const { context, value } = parseWorkflow(file, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

json(process.stdin).then(async (files) => console.log(JSON.stringify(await Promise.all(files.map(faultsOf)))));
