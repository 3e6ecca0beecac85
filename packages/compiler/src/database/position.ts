import { Refusal } from './build-database.js';

/** Moves a refusal's position from the text that the database was sent to `sql`, with its `?` and `??`. */
export function placedIn(sql: string, refusal: Refusal, placeholder: (index: number) => string): Refusal {
  let { position } = refusal.details;
  if (position === undefined) return refusal;
  let count = 0;
  for (const { 0: mark, index } of sql.matchAll(/\?\??/g)) {
    if (index >= position) break;
    position += mark.length - (mark === '?' ? placeholder(count++).length : 1);
  }
  return new Refusal(refusal.kind, refusal.message, { ...refusal.details, position });
}
