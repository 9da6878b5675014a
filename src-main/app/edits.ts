import type { Services } from './handler.ts';

export interface EditApi {}

export function editApi(services: Services): EditApi {
  return {};
}
