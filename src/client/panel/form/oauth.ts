import { safeUrl } from '../../../markup/html.ts';
import type { OAuthFlow, SecurityScheme } from '../../../spec/model.ts';
import { type Credential, readCredential, saveCredential } from '../../credentials/store.ts';
import { button, type Child, el, note, setChildren } from '../../el.ts';
import { type Authorize, authorizeInPage, authorizeInWindow } from '../../oauth/authorize.ts';
import { CALLBACK_PATH } from '../../oauth/callback-path.ts';
import { discoverFlows } from '../../oauth/discover.ts';
import { obtainCredential, type TokenOrder } from '../../oauth/grants.ts';
import { type Client, reasonOf, refreshCredential } from '../../oauth/token-endpoint.ts';
import { t } from '../../words/words.ts';
import { audienceOf, type Draft, isSimulated, openTarget, serverOf } from '../draft.ts';
import { actions, checkbox, field, hint, secretInput, select, textInput } from './controls.ts';

type Answers = Client & Pick<TokenOrder, 'scope' | 'username' | 'password'>;

const POPUP_FEATURES = 'popup,width=560,height=720';

function redirects({ type }: OAuthFlow): boolean {
  return type === 'authorizationCode' || type === 'implicit';
}

function redirectUriOf({ config }: Draft): string {
  return new URL(config.base + CALLBACK_PATH + config.pageEnding, location.href).href;
}

function firstAnswers(draft: Draft, scheme: SecurityScheme, { demoClient }: OAuthFlow): Answers {
  const grant = readCredential(audienceOf(draft), scheme.name)?.grant;
  const needed =
    draft.operation.security[draft.security]?.find((entry) => entry.scheme === scheme.name)?.scopes ?? [];
  return {
    clientId: grant?.clientId ?? demoClient?.id ?? '',
    clientSecret: grant?.clientSecret ?? demoClient?.secret ?? '',
    secretInBody: grant?.secretInBody ?? false,
    scope: [...new Set([...(scheme.type === 'openIdConnect' ? ['openid'] : []), ...needed])].join(' '),
    username: '',
    password: '',
  };
}

function answerFields(flow: OAuthFlow, answers: Answers): Child[] {
  const entry = (name: Exclude<keyof Answers, 'secretInBody'>, label: string, input = textInput): Child =>
    field(
      label,
      input(answers[name], (text) => Object.assign(answers, { [name]: text })),
    );
  const hasSecret = flow.type !== 'implicit';
  return [
    entry('clientId', t('oauth.clientId')),
    hasSecret && entry('clientSecret', t('oauth.clientSecret'), secretInput),
    flow.type === 'password' && entry('username', t('auth.username')),
    flow.type === 'password' && entry('password', t('auth.password'), secretInput),
    entry('scope', t('oauth.scopes')),
    hasSecret &&
      checkbox(t('oauth.secretInBody'), answers.secretInBody, (secretInBody) =>
        Object.assign(answers, { secretInBody }),
      ),
  ];
}

async function runFlow(
  draft: Draft,
  flow: OAuthFlow,
  answers: Answers,
  status: HTMLElement,
  signal: AbortSignal,
): Promise<Credential> {
  const { scope, username, password, ...client } = answers;
  const needsWindow = redirects(flow) && !isSimulated(draft);
  const popup = needsWindow ? window.open('', '_blank', POPUP_FEATURES) : null;
  if (needsWindow && !popup) throw new Error(t('oauth.blocked'));
  if (popup) status.textContent = t('oauth.waiting');
  const server = serverOf(draft);
  const target = await openTarget(draft);
  const authorize: Authorize = popup ? authorizeInWindow(popup, signal) : authorizeInPage(target);
  const showDeviceCode = (code: string, url: string): void => {
    const link = el('a', { href: safeUrl(url) ?? '', target: '_blank', rel: 'noreferrer' }, url);
    setChildren(status, t('oauth.deviceCode', { code }), ' ', link);
  };
  const redirectUri = redirectUriOf(draft);
  const order = {
    flow,
    server,
    client,
    scope,
    username,
    password,
    redirectUri,
    target,
    signal,
    authorize,
    showDeviceCode,
  };
  return obtainCredential(order).finally(() => popup?.close());
}

function flowForm(draft: Draft, scheme: SecurityScheme, flow: OAuthFlow, onToken: () => void): Child[] {
  const audience = audienceOf(draft);
  const answers = firstAnswers(draft, scheme, flow);
  const status = el('p', { className: 'wb-hint', role: 'status' });
  const savedGrant = (): Credential['grant'] => readCredential(audience, scheme.name)?.grant;
  let running: AbortController | undefined;

  async function attempt(obtain: (signal: AbortSignal) => Promise<Credential>): Promise<void> {
    running?.abort();
    running = new AbortController();
    const { signal } = running;
    status.textContent = '';
    try {
      saveCredential(audience, scheme.name, await obtain(signal));
      status.textContent = t('oauth.done');
      refresh.hidden = !savedGrant()?.refreshToken;
      onToken();
    } catch (error) {
      if (!signal.aborted) status.textContent = await failureOf(error);
    }
  }

  const renew = (): void => {
    const grant = savedGrant();
    if (grant) void attempt(async (signal) => refreshCredential(grant, await openTarget(draft), signal));
  };
  const start = (): void => void attempt((signal) => runFlow(draft, flow, answers, status, signal));
  const refresh = Object.assign(button(t('oauth.refresh'), renew), { hidden: !savedGrant()?.refreshToken });
  return [
    ...answerFields(flow, answers),
    redirects(flow) &&
      !isSimulated(draft) &&
      hint(t('oauth.redirectUri'), ' ', el('code', {}, redirectUriOf(draft))),
    actions(button(t('oauth.get'), start), refresh),
    status,
  ];
}

async function failureOf(error: unknown): Promise<string> {
  const reason = await reasonOf(error);
  const isNetworkError = error instanceof TypeError && !('code' in error);
  return t(isNetworkError ? 'oauth.unreachable' : 'oauth.failed', { reason, origin: location.origin });
}

async function flowsOf(draft: Draft, scheme: SecurityScheme): Promise<OAuthFlow[]> {
  if (scheme.type !== 'openIdConnect') return scheme.type === 'oauth2' ? scheme.flows : [];
  return discoverFlows(new URL(scheme.openIdConnectUrl, `${serverOf(draft)}/`), await openTarget(draft));
}

/** Gets an access token through one of a scheme's flows, and saves it for the current server. */
export async function oauthForm(draft: Draft, scheme: SecurityScheme, onToken: () => void): Promise<Child[]> {
  try {
    // A device is approved on the server's own page, which a server in this page cannot show.
    const flows = (await flowsOf(draft, scheme)).filter(
      ({ type }) => type !== 'deviceAuthorization' || !isSimulated(draft),
    );
    const [first] = flows;
    if (!first) return [note('warning', t('oauth.noFlow'))];
    const form = el('div', { className: 'wb-items' });
    const show = (flow: OAuthFlow): void => setChildren(form, ...flowForm(draft, scheme, flow, onToken));
    show(first);
    return [
      field(
        t('oauth.flow'),
        select(
          flows.map((flow) => [t(`oauth.${flow.type}`), flow]),
          first,
          show,
        ),
      ),
      form,
    ];
  } catch (error) {
    return [note('danger', await failureOf(error))];
  }
}
