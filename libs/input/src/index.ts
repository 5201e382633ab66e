export * from './refusal.js';
export * from './validation.js';
