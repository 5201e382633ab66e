import type { StudyGlance } from '@raildeal/protocol';
import { formatCount } from '../../ui/text/format.js';
import { pricesOf } from '../words.js';

export function glanceOf(glance: StudyGlance): string {
  const { kind, lanes = 0, pins, source } = glance;
  const subject = kind === 'network' ? `a network of ${formatCount(lanes, 'lane')}` : pricesOf(glance);
  return [subject, pins > 0 && formatCount(pins, 'pin'), source].filter(Boolean).join(' · ');
}
