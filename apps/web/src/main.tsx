import './no-eval.js';
import './ui/styles/index.css';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { BASE } from './api/base.js';
import { App } from './app.js';

// It is gone if the browser has been turned away.
const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <Router base={BASE}>
      <App />
    </Router>,
  );
