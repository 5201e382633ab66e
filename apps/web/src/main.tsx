import './ui/index.css';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';

// zod reads this when a host's page loads it. Without it zod tries eval, which the server's policy forbids.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

createRoot(document.getElementById('root')!).render(<App />);
