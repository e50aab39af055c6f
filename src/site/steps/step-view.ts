import { type GuideData, type StepData, siteLinks } from '../../client/step/data.ts';
import { statusBadge } from '../../markup/badges.ts';
import { codeBlock, copyButton } from '../../markup/code.ts';
import { type Content, type Html, html } from '../../markup/html.ts';
import { responseView } from '../../markup/response-view.ts';
import { requestLine, requestView, stepCurl, tally } from '../../markup/step-request.ts';
import { operationPath } from '../../project/paths.ts';
import type { PublishedApi } from '../../project/project.ts';
import type { Operation } from '../../spec/model.ts';
import type { Marks } from '../../walkthrough/marks.ts';
import type { Sent } from '../../walkthrough/run.ts';
import type { Step } from '../../walkthrough/step.ts';
import { withPageEnding } from '../base.ts';
import type { CurlNeed } from './curl-needs.ts';

export interface StepView {
  step: Step;
  sent: Sent;
  published: PublishedApi;
  operation?: Operation;
  data: StepData;
  guide: GuideData;
  index: number;
  count: number;
  marks: Marks;
  need: CurlNeed | undefined;
  base: string;
  footer: Content;
}

const NEEDS: Record<CurlNeed, string> = {
  clock: 'This step depends on the guide’s clock, so a server may answer otherwise.',
  signing: 'This signature was made by the guide’s clock, so a server will find it too old.',
};

function titleView({ step, published, operation, index, count, base }: StepView): Html {
  const link = (text: string): Content =>
    operation &&
    html`<a href="${base + withPageEnding(operationPath(published, operation)).slice(1)}">${text}</a>`;
  const name = operation?.summary ?? operation?.operationId ?? operation?.path ?? '';
  return html`<p class="wb-step-title">
    ${count > 1 && html`<span class="wb-step-number">${index + 1}</span>`}
    <span>
      ${step.isSetup && 'Set-up: '}${step.title === undefined ? link(name) || 'Request' : html`${step.title} <small>${link('Reference')}</small>`}
    </span>
  </p>`;
}

function curlView({ step, sent: { request }, published, need }: StepView): Html {
  const isLocal = published.simulator === 'sandbox' && new URL(request.url).hostname === 'localhost';
  const hint = html`Start this server with <code>npm start</code> in a checkout, or with <code>wirebook mock</code>. `;
  return html`<details class="wb-step-curl"${need && html` data-needs="${need}"`}>
    <summary class="wb-button wb-quiet">curl</summary>
    <div class="wb-card">
      ${codeBlock(stepCurl(step, request), 'curl', 'curl')}
      ${(isLocal || need) && html`<p>${isLocal && hint}${need && NEEDS[need]}</p>`}
      ${copyButton()}
    </div>
  </details>`;
}

function exchangeView({ step, sent, published, data, guide, marks }: StepView): Html {
  const { origin } = new URL(data.server);
  const { handbookBase } = guide;
  const label = [
    tally(sent.statuses),
    html`<span>Recorded</span>`,
    published.simulator === 'mock' && html`<span class="wb-badge" data-tone="warning">Mock response</span>`,
  ];
  const options = {
    ...siteLinks(guide, data),
    requestUrl: sent.request.url,
    marked: marks.response,
    fold: true,
    label,
  };
  const both = html`<div class="wb-step-request wb-ink">
      ${requestView(step, sent, { origin, handbookBase, marked: marks.request })}
    </div>
    <div class="wb-step-response">${responseView(sent.response, options)}</div>`;
  if (!step.isSetup) return both;
  return html`<details class="wb-fold wb-step-setup">
    <summary>${requestLine(sent.request, origin)} ${statusBadge(sent.response.status)}</summary>
    ${both}
  </details>`;
}

/** A recorded step, whole without JavaScript. */
export function stepView(view: StepView): Html {
  const { sent, data, guide, index, footer } = view;
  return html`<wb-step class="wb-card not-content" role="group" aria-label="Step ${index + 1}" data-try
    data-recorded-status="${sent.response.status}" data-pagefind-ignore
    data-step="${JSON.stringify(data)}"${index === 0 && html` data-guide="${JSON.stringify(guide)}"`}>
    <div class="wb-step-head wb-ink">
      ${titleView(view)}
      ${curlView(view)}
      <button type="button" class="wb-button wb-quiet" data-edit aria-expanded="false">Edit</button>
      <button type="button" class="wb-button wb-primary" data-send>Send</button>
    </div>
    ${exchangeView(view)}
    <div class="wb-step-verdict" role="status"></div>
    ${footer}
  </wb-step>`;
}
