import { stringifyJson } from '../../json/text.ts';
import { schemaPath } from '../../project/paths.ts';
import type { PublishedApi } from '../../project/project.ts';
import { buildRequest } from '../../request/build-request.ts';
import { mediaExamples } from '../../request/media-example.ts';
import { toCurl } from '../../request/samples/curl.ts';
import { defaultValues } from '../../request/values.ts';
import type { Direction, Schema } from '../../schema/schema.ts';
import type { ApiResponse, MediaType, Operation, Parameter } from '../../spec/model.ts';
import { withBase } from '../base.ts';
import { mainResponse } from '../reference/responses.ts';
import { operationText, operationTitle } from '../reference/titles.ts';
import { buildTree, type TreeNode } from '../schema-view/tree.ts';
import { blocks, fence, inlineCode, linkTo, oneLine } from './blocks.ts';
import { markdownWithBase } from './links.ts';

const BUDGETS: Record<Direction, number> = { request: 160, response: 40 };

function fieldLines(published: PublishedApi, node: TreeNode, depth: number, description?: string): string[] {
  const { name, role, required, shape, children, seeAlso } = node;
  const { schema, core, typeWords } = shape;
  const facts = [
    typeWords.join(''),
    required && 'required',
    schema.deprecated && 'deprecated',
    schema.default !== undefined && `default ${stringifyJson(schema.default)}`,
    schema.const !== undefined && `always ${stringifyJson(schema.const)}`,
    core.enum && `one of ${stringifyJson(core.enum)}`,
  ];
  const label = role === 'field' ? inlineCode(name) : role === 'rule' ? name : `Variant ${name}`;
  const more = seeAlso?.page
    ? ` See ${linkTo(seeAlso.page.name, withBase(schemaPath(published, seeAlso.page)))}.`
    : '';
  const text = oneLine(markdownWithBase(description ?? schema.description ?? '') + more);
  const line = `${'  '.repeat(depth)}- ${label} (${facts.filter(Boolean).join(', ')})${text && `: ${text}`}`;
  return [line, ...children.flatMap((child) => fieldLines(published, child, depth + 1))];
}

function treeOf({ description: { api } }: PublishedApi, schema: Schema, direction: Direction): TreeNode {
  return buildTree(schema, api, { anchor: '', direction, budget: BUDGETS[direction] }).root;
}

function parameterLines(published: PublishedApi, parameters: Parameter[]): string {
  const lines = parameters.flatMap(({ name, required, description, schema }) =>
    fieldLines(
      published,
      { ...treeOf(published, schema, 'request'), role: 'field', name, required },
      0,
      description,
    ),
  );
  return lines.join('\n');
}

function bodyText(published: PublishedApi, content: MediaType[], direction: Direction): string {
  const schema = content[0]?.itemSchema ?? content[0]?.schema;
  const root = schema && treeOf(published, schema, direction);
  const types = content.map(({ mediaType }) => inlineCode(mediaType)).join(', ');
  return blocks(
    root ? `${types}: ${root.shape.typeWords.join('')}` : types,
    root?.children.flatMap((child) => fieldLines(published, child, 0)).join('\n'),
  );
}

function exampleText(
  { description: { api } }: PublishedApi,
  [media]: MediaType[],
  direction: Direction,
): string | undefined {
  const text = media && mediaExamples(media, api.schemas, direction)[0]?.text;
  return text && fence(text, media.mediaType.includes('json') ? 'json' : 'text');
}

function responseText(published: PublishedApi, response: ApiResponse, isMain: boolean): string {
  const { status, description, headers, content } = response;
  return blocks(
    `### ${status}`,
    markdownWithBase(description ?? ''),
    headers.length > 0 && `Headers: ${headers.map(({ name }) => inlineCode(name)).join(', ')}`,
    isMain && bodyText(published, content, 'response'),
    isMain && exampleText(published, content, 'response'),
  );
}

/** An operation's page as Markdown, for assistants and editors. */
export function operationMarkdown(published: PublishedApi, operation: Operation): string {
  const { api } = published.description;
  const { method, path, security, parameters, requestBody, responses, kind } = operation;
  const alternatives = security.map((requirement) => {
    const schemes = requirement.map(
      ({ scheme, scopes }) => inlineCode(scheme) + (scopes.length > 0 ? ` (${scopes.join(', ')})` : ''),
    );
    return `- ${schemes.join(' and ') || 'None'}`;
  });
  const byLocation = [...Map.groupBy(parameters, (parameter) => parameter.in)];
  const request =
    kind === 'operation'
      ? fence(toCurl(buildRequest(operation, api, defaultValues(operation, api))), 'sh')
      : exampleText(published, requestBody?.content ?? [], 'request');
  return blocks(
    `# ${operationTitle(operation)}`,
    inlineCode(`${method} ${path}`) + (operation.deprecated ? ' (deprecated)' : ''),
    markdownWithBase(operationText(operation) ?? ''),
    alternatives.length > 0 && blocks('## Authentication', alternatives.join('\n')),
    ...byLocation.map(([location, list]) =>
      blocks(`## Parameters in the ${location}`, parameterLines(published, list)),
    ),
    requestBody &&
      blocks(
        '## Request body',
        markdownWithBase(requestBody.description ?? ''),
        bodyText(published, requestBody.content, 'request'),
      ),
    request && blocks('## Example request', request),
    responses.length > 0 && '## Responses',
    ...responses.map((response) => responseText(published, response, response === mainResponse(responses))),
  );
}
