// Fails when a catalogue lacks a message that the pages use, keeps one that they do not, or mistranslates its form.
import { getCatalogs } from '@lingui/cli/api';
import { getConfig } from '@lingui/conf';
import { faultsOf } from './catalogue-faults.js';

const config = getConfig();
const [catalogue] = await getCatalogs(config);
const used = await catalogue.collect();
if (!used) throw new Error('The pages’ messages could not be read.');

const faults: string[] = [];
for (const language of config.locales) {
  const held = await catalogue.read(language);
  if (!held) faults.push(`${language}.po is missing.`);
  else faults.push(...faultsOf(used, held).map((fault) => `${language}.po: ${fault}`));
}

if (faults.length > 0) {
  console.error(`${faults.join('\n')}\n\nRun "npm run messages", then translate. See docs/languages.md.`);
  process.exitCode = 1;
}
