import { PRESETS } from '@raildeal/model';

export const PRESET_TITLES = Object.fromEntries(
  Object.entries(PRESETS).map(([name, { title }]) => [name, title]),
);
