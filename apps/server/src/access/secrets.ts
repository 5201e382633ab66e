export * from '../secrets.js';
