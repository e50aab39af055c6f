import { tryParseJson } from '../../../json/text.ts';
import { isJsonObject } from '../../../json/value.ts';
import { responseFor } from '../../../mock/reply/choose.ts';
import type { HttpRequest, HttpResponse } from '../../../request/message.ts';
import type { Link } from '../../../spec/model.ts';
import { type Child, el } from '../../el.ts';
import { t } from '../../words/words.ts';
import { readBody } from '../body-value.ts';
import type { Draft } from '../draft.ts';
import { actions, hint } from '../form/controls.ts';
import { toFragment } from '../link/fragment.ts';
import { type Exchange, evaluate } from '../link/runtime-expression.ts';
import { withoutSecrets } from '../secrets.ts';

function linkButton(link: Link, exchange: Exchange, { config, api, target }: Draft): HTMLElement {
  const entries = Object.entries(link.parameters).map(([name, value]) => [name, evaluate(value, exchange)]);
  const parameters = withoutSecrets(Object.fromEntries(entries), [], api);
  const body = link.requestBody === undefined ? undefined : evaluate(link.requestBody, exchange);
  const fragment = toFragment({
    target,
    parameters: isJsonObject(parameters) ? parameters : {},
    value: body === undefined ? undefined : withoutSecrets(body, [], api),
  });
  const { apiUrl, pageEnding } = config;
  const folder = apiUrl.slice(0, apiUrl.length - pageEnding.length);
  const href = `${folder}/operations/${link.operationSlug}${pageEnding}${fragment}`;
  return el('a', { className: 'wb-button', href, title: link.description ?? '' }, link.name);
}

/** The response's `links`, each leading to its operation's page with the values filled in. */
export function nextSteps(draft: Draft, request: HttpRequest, response: HttpResponse): Child {
  const links =
    responseFor(draft.operation, response.status)?.links.filter((link) => link.operationSlug) ?? [];
  if (links.length === 0) return false;
  const bodies = { requestBody: readBody(draft).value, responseBody: tryParseJson(response.text ?? '') };
  const exchange = { request, response, parameters: draft.parameters, ...bodies };
  return actions(hint(t('result.next')), ...links.map((link) => linkButton(link, exchange, draft)));
}
