import type { ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';

export function PrintButton(): ReactNode {
  return (
    <Button variant="primary" onClick={() => print()}>
      Print or save as PDF
    </Button>
  );
}
