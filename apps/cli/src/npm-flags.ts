import { Refusal } from '@raildeal/input';
import type { Command, Option } from 'commander';

export const underNpmStart = (): boolean => process.env.npm_lifecycle_event === 'start';

const keptByNpm = (option: Option): string | undefined =>
  process.env[`npm_config_${option.name().replaceAll('-', '_')}`];

/**
 * PowerShell drops the `--` of `npm start -- --lan`, so npm keeps the flags for itself. It leaves them in the
 * environment, and passes on a value that followed a space as a bare argument. This puts them back together.
 */
export function takeFlagsFromNpm(command: Command): void {
  if (!underNpmStart()) return;
  const kept = command.options.filter(
    (option) => keptByNpm(option) && command.getOptionValueSource(option.attributeName()) !== 'cli',
  );
  const parted = kept.filter((option) => option.required && keptByNpm(option) === 'true');
  const values = command.args;
  if (parted.length > 1 || parted.length !== values.length) {
    throw new Refusal(
      'invalid',
      'npm has parted the flags from their values. Join each pair with =, as in: npm start -- --port=8080',
    );
  }
  command.parseOptions(
    kept.map((option) =>
      option.required
        ? `${option.long}=${parted.includes(option) ? values[0] : keptByNpm(option)}`
        : option.long!,
    ),
  );
}
