import {
  type ArgumentsHost,
  Body,
  Catch,
  Controller,
  type ExceptionFilter,
  Get,
  Post,
  Query,
  Req,
  Res,
  UseFilters,
} from '@nestjs/common';
import { ApiConsumes } from '@nestjs/swagger';
import { parse, Refusal } from '@raildeal/input';
import { ltiAuthorizeSchema, ltiLaunchSchema, type LtiLogin, ltiLoginSchema } from '@raildeal/protocol';
import type { CookieOptions, Request, Response } from 'express';
import { pathOf } from '../http/pages.js';
import { RefusalFilter, statusOf, wireErrorOf } from '../http/refusal.filter.js';
import { Route } from '../http/route.decorator.js';
import { log } from '../log.js';
import { newSecret } from '../secrets.js';
import { Settings } from '../settings.js';
import { ArrivalsService } from './arrivals.service.js';
import { HandshakeService, LOGIN_SECONDS } from './handshake.service.js';
import { sendPlainPage } from './plain-page.js';
import { addressOf, ltiUrl } from './tool-address.js';

const FORM = 'application/x-www-form-urlencoded';
const REDIRECT = { status: 303 };
const POSTED = { ...REDIRECT, upload: 128 * 1024, json: true } as const;

const fieldsOf = (form: Buffer): Record<string, string> =>
  Object.fromEntries(new URLSearchParams(form.toString()));
const queryOf = (fields: Record<string, string>): string => new URLSearchParams(fields).toString();

/** A cookie for each login, so that several may be under way in one browser. */
const cookieName = (state: string): string => `raildeal.lti.${state}`;

function secretOf({ headers }: Request, state: string): string | undefined {
  const start = `${cookieName(state)}=`;
  return headers.cookie
    ?.split(/;\s*/)
    .find((pair) => pair.startsWith(start))
    ?.slice(start.length);
}

/** A person is at the other end of these routes, so a refusal is a page. */
@Catch()
class RefusalPage implements ExceptionFilter {
  constructor(private readonly settings: Settings) {}

  catch(exception: unknown, host: ArgumentsHost): void {
    // A browser asks for a page by name. A program gets the same refusal as from any other route.
    if (host.switchToHttp().getRequest<Request>().accepts('json', 'html') !== 'html')
      return new RefusalFilter().catch(exception, host);
    const error = wireErrorOf(exception);
    log.info({ code: error.code }, 'An LMS launch was refused');
    sendPlainPage(
      host.switchToHttp().getResponse<Response>().status(statusOf(error)),
      pathOf(this.settings),
      {
        title: 'Raildeal could not open',
        lines: [error.message, 'To try again, go back to your course and open the activity from there.'],
      },
    );
  }
}

/** The steps that a browser takes from an LMS into Raildeal. */
@Controller('lti')
@UseFilters(RefusalPage)
export class LaunchController {
  constructor(
    private readonly settings: Settings,
    private readonly handshake: HandshakeService,
    private readonly arrivals: ArrivalsService,
  ) {}

  @Get('login')
  @Route('anyone', 'Begins a launch from a registered LMS', 'text/html', REDIRECT)
  async login(
    @Query({ schema: ltiLoginSchema }) login: LtiLogin,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const state = await this.handshake.newState(login);
    response.cookie(cookieName(state), newSecret(), {
      ...this.cookieOptions(),
      maxAge: LOGIN_SECONDS * 1000,
    });
    response.redirect(303, `${this.urlOf(request, 'authorize')}?${queryOf({ ...login, state })}`);
  }

  @Post('login')
  @ApiConsumes(FORM)
  @Route('anyone', 'Begins a launch from a registered LMS', 'text/html', POSTED)
  postedLogin(
    @Body({ schema: ltiLoginSchema }) form: Buffer,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.login(parse(ltiLoginSchema, fieldsOf(form)), request, response);
  }

  /** A step of its own, to learn whether the cookie was kept before the platform's one-time hint is spent. */
  @Get('authorize')
  @Route(
    'anyone',
    'Goes on to the LMS, or offers a new window if the browser kept no cookie',
    'text/html',
    REDIRECT,
  )
  async authorize(
    @Query({ schema: ltiAuthorizeSchema }) { state, ...login }: LtiLogin & { state: string },
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const secret = secretOf(request, state);
    if (secret) {
      const launchUrl = this.urlOf(request, 'launch');
      return response.redirect(303, await this.handshake.authorizationUrl(login, state, secret, launchUrl));
    }
    sendPlainPage(response.status(200), pathOf(this.settings), {
      title: 'Raildeal needs a window of its own',
      lines: [
        'Your browser keeps no cookie for Raildeal here, and signing in needs one for a moment.',
        'If you see this in the new window too, allow cookies for this site.',
      ],
      link: { label: 'Open in a new window', url: `${this.urlOf(request, 'login')}?${queryOf(login)}` },
    });
  }

  @Post('launch')
  @ApiConsumes(FORM)
  @Route(
    'anyone',
    'Checks a launch, and leads to a seat, a console or the choice of lesson',
    'text/html',
    POSTED,
  )
  async launch(
    @Body({ schema: ltiLaunchSchema }) form: Buffer,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const fields = fieldsOf(form);
    if (fields.error) {
      const code = /^\w{1,40}$/.test(fields.error) ? fields.error : 'no reason given';
      throw new Refusal('unauthorized', `The LMS did not sign you in (${code}).`);
    }
    const { id_token, state } = parse(ltiLaunchSchema, fields);
    const launch = await this.handshake.check(id_token, state, secretOf(request, state));
    response.clearCookie(cookieName(state), this.cookieOptions());
    response.redirect(303, addressOf(this.settings, request) + (await this.arrivals.pageFor(launch)));
  }

  private urlOf(request: Request, route: string): string {
    return ltiUrl(addressOf(this.settings, request), route);
  }

  /** The launch is a POST from another site, often in a frame. Browsers take these attributes over HTTPS alone. */
  private cookieOptions(): CookieOptions {
    const secure = this.settings.publicUrl?.startsWith('https:');
    return {
      httpOnly: true,
      path: ltiUrl(pathOf(this.settings), ''),
      ...(secure && { secure, sameSite: 'none', partitioned: true }),
    };
  }
}
