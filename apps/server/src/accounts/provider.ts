import { messageOf, UserError } from '@touchline/model';
import type * as OpenId from 'openid-client';
import * as z from 'zod';

export interface ProviderSettings {
  issuer: string;
  clientId: string;
  /** Unset for a public client. */
  clientSecret?: string;
  /** What the sign-in button calls it. */
  name: string;
}

/** What a browser must bring back from the provider, to show that it is the one that was sent. */
export const Checks = z.object({ state: z.string(), nonce: z.string(), verifier: z.string() });
export type Checks = z.infer<typeof Checks>;

export interface Identity {
  issuer: string;
  subject: string;
  /** What they would like to be called. It proves nothing. */
  name: string;
}

const PATIENCE_SECONDS = 10;

function nameIn(claims: Record<string, unknown>): string | undefined {
  const names = [claims.name, claims.preferred_username, String(claims.email ?? '').split('@')[0]];
  return names.find((name): name is string => typeof name === 'string' && name.trim() !== '');
}

/** An OpenID Connect provider: the authorization code flow with PKCE, by openid-client. */
export class Provider {
  readonly #settings: ProviderSettings;
  readonly #returnTo: string;

  constructor(settings: ProviderSettings, returnTo: string) {
    this.#settings = settings;
    this.#returnTo = returnTo;
  }

  start(): Promise<{ url: string; checks: Checks }> {
    return this.#with(async (openId, config) => {
      const [state, nonce, verifier] = [openId.randomState(), openId.randomNonce(), openId.randomPKCECodeVerifier()];
      const url = openId.buildAuthorizationUrl(config, {
        redirect_uri: this.#returnTo,
        scope: 'openid profile email',
        state,
        nonce,
        code_challenge: await openId.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
      });
      return { url: url.href, checks: { state, nonce, verifier } };
    });
  }

  /** `search` is the query that the browser came back with. */
  finish(search: string, { state, nonce, verifier }: Checks): Promise<Identity> {
    return this.#with(async (openId, config) => {
      const expected = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
      const tokens = await openId.authorizationCodeGrant(config, new URL(search, this.#returnTo), expected);
      const claims = tokens.claims();
      if (!claims) throw new Error('it sent no ID token');
      const profile = (): Promise<Record<string, unknown>> =>
        openId.fetchUserInfo(config, tokens.access_token, claims.sub).catch(() => ({}));
      return { issuer: claims.iss, subject: claims.sub, name: nameIn(claims) ?? nameIn(await profile()) ?? 'Member' };
    });
  }

  /** Discovery is done each time, so a provider that is down or has moved needs no restart here. */
  async #with<T>(work: (openId: typeof OpenId, config: OpenId.Configuration) => Promise<T>): Promise<T> {
    const { issuer, clientId, clientSecret, name } = this.#settings;
    const openId = await import('openid-client');
    const authentication = clientSecret === undefined ? openId.None() : openId.ClientSecretBasic(clientSecret);
    const execute = [
      openId.enableNonRepudiationChecks,
      ...(issuer.startsWith('http:') ? [openId.allowInsecureRequests] : []),
    ];
    try {
      const options = { execute, timeout: PATIENCE_SECONDS };
      return await work(openId, await openId.discovery(new URL(issuer), clientId, undefined, authentication, options));
    } catch (cause) {
      const reason = String(Object(cause).error ?? messageOf(cause));
      throw new UserError('unavailable', `Signing in through ${name} failed: ${reason}`, { cause });
    }
  }
}
