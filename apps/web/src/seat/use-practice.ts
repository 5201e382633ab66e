import type { Joined, PracticeInput, Role } from '@raildeal/protocol';
import { useLocation } from 'wouter';
import { type ApiError, request } from '../api/request.js';
import { useAction } from '../api/use-action.js';
import { saveSeat, seatPath } from './seats.js';

/** Starts a practice game in a role, and goes to it. */
export function usePractice(): { start: (role: Role) => void; busy: boolean; error?: ApiError } {
  const [, navigate] = useLocation();
  const { run, busy, error } = useAction();

  async function start(role: Role): Promise<void> {
    const body: PracticeInput = { role, market: 'wagons', maxOffers: 1 };
    const joined = await request<Joined>('/practice', { body });
    saveSeat(joined);
    navigate(seatPath(joined));
  }

  return { busy, error, start: (role) => void (busy || run(() => start(role))) };
}
