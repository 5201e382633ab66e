#!/usr/bin/env node
import { Refusal } from '@raildeal/input';
import { Command } from 'commander';
import { addDataCommands } from './data.command.js';
import { addDesignCommand } from './design.command.js';
import { addNetworkCommand } from './network.command.js';
import { addQuoteCommands } from './quote.command.js';
import { addRespondCommand } from './respond.command.js';
import { addFitCommand } from './fit.command.js';
import { addServeCommand } from './serve.command.js';

const program = new Command('raildeal')
  .description('A rail contract negotiation game for classes, and a pricing workbench for analysts.')
  .showSuggestionAfterError();

addServeCommand(program);
addQuoteCommands(program);
addRespondCommand(program);
addDesignCommand(program);
addNetworkCommand(program);
addFitCommand(program);
addDataCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(`raildeal: ${error.message}`);
  // A server that failed to start may have left a connection open.
  process.exit(1);
}
