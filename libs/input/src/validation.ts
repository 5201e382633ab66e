import * as z from 'zod';
import { Refusal } from './refusal.js';

type Issue = z.core.$ZodIssue;

const PLAIN = /* @__PURE__ */ new Intl.NumberFormat('en-US', { maximumFractionDigits: 10 });

const spell = (bound: number): string =>
  bound !== 0 && (Math.abs(bound) >= 1e10 || Math.abs(bound) < 1e-6)
    ? bound.toExponential().replace('+', '')
    : PLAIN.format(bound);

/** A number whose refusal states the allowed range. */
export function numberIn(min: number, max: number): z.ZodNumber {
  const error = `must be a number from ${spell(min)} to ${spell(max)}`;
  return z.number({ error }).min(min, { error }).max(max, { error });
}

export function numberWithin(limits: { min: number; max: number }): z.ZodNumber {
  return numberIn(limits.min, limits.max);
}

export function wholeNumberIn(min: number, max: number): z.ZodNumber {
  const error = `must be a whole number from ${spell(min)} to ${spell(max)}`;
  return z.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

/** A list whose length is checked before its items, so that an oversized one is refused at once. */
export function listOf<Item extends z.ZodType>(
  item: Item,
  min: number,
  max: number,
): z.ZodType<z.output<Item>[], z.input<Item>[]> {
  const error = `must be a list of ${spell(min)} to ${spell(max)} items`;
  const list = z.array(item, { error }).min(min, { error }).max(max, { error });
  return z.preprocess((value: z.input<Item>[], context) => {
    if (Array.isArray(value) && value.length > max) context.addIssue({ code: 'custom', message: error });
    return value;
  }, list);
}

/** Trimmed text on one line. Half a surrogate pair is refused too: no database or spreadsheet can hold one. */
export function lineOfText(min: number, max: number): z.ZodString {
  const error = `must be text of ${min} to ${spell(max)} characters`;
  return z
    .string({ error })
    .trim()
    .min(min, { error })
    .max(max, { error })
    .refine((text) => !/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/u.test(text), {
      error: 'must not contain line breaks or control characters',
    });
}

const KINDS: Record<string, string> = {
  object: 'an object',
  array: 'a list',
  boolean: 'true or false',
  string: 'text',
};

function defaultMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type') {
    const kind = KINDS[issue.expected] ?? `a ${issue.expected}`;
    return issue.input === undefined ? `is required, and must be ${kind}` : `must be ${kind}`;
  }
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.map(String).join(', ')}`;
  if (issue.code === 'invalid_union' && 'options' in issue && Array.isArray(issue.options)) {
    return `must be one of ${issue.options.map(String).join(', ')}`;
  }
  return undefined;
}

/** Where only one choice of a union is of the input's kind, that choice's own issues say more than the union's. */
function withinUnions(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const isOtherKind = ({ code, path }: Issue): boolean =>
    path.length === 0 && (code === 'invalid_type' || code === 'invalid_value');
  const choices = issue.errors.filter((issues) => !issues.some(isOtherKind));
  if (choices.length !== 1) return [issue];
  return choices[0].flatMap((inner) => withinUnions({ ...inner, path: [...issue.path, ...inner.path] }));
}

const valueAt = (input: unknown, path: PropertyKey[]): unknown =>
  path.reduce((inner, key) => (Object(inner) as Record<PropertyKey, unknown>)[key], input);

/** "must be a number from 0 to 5" is baffling beside "3", so the quotes are named. */
function aboutQuotes(issue: Issue, input: unknown): string | undefined {
  const value = issue.code === 'invalid_type' && issue.expected === 'number' && valueAt(input, issue.path);
  if (typeof value !== 'string' || !/^ *[-+]?[.,]?\d[\d.,' ]{0,30}(e[-+]?\d{1,3})? *$/i.test(value))
    return undefined;
  const advice = Number.isNaN(Number(value))
    ? 'Write it without quotes or thousands separators, and with a point for decimals'
    : `Write ${Number(value)} without the quotes`;
  return `${issue.message}, but "${value}" is in quotes, which makes it text. ${advice}`;
}

function refusalOf(issues: Issue[], input: unknown, root: string | undefined): Refusal {
  // A misspelt key also makes the right one go missing; the misspelling is the more useful news.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const path = [...(root ? [root] : []), ...issue.path.map(String)];
  if (issue.code === 'unrecognized_keys') {
    const field = [...path, issue.keys[0].slice(0, 60).replace(/\p{Cc}/gu, ' ')].join('.');
    return new Refusal('invalid', `${field} is not a known key. Check its spelling.`, field);
  }
  const field = path.join('.') || undefined;
  return new Refusal(
    'invalid',
    `${field ?? 'The request'} ${aboutQuotes(issue, input) ?? issue.message}.`,
    field,
  );
}

/**
 * Checks input against a schema, or throws a refusal that names the field.
 * A schema's messages follow the field's name, so they read "must be …".
 */
export function parse<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  root?: string,
): z.output<Schema> {
  const result = schema.safeParse(input, { error: defaultMessage });
  if (result.success) return result.data;
  throw refusalOf(result.error.issues.flatMap(withinUnions), input, root);
}
