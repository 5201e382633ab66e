export * from './refusal.js';
export * from './types.js';
export * from './validation.js';
