import { refuse } from '../products/messages/fault';
import { plain } from '../products/messages/wording';

export function requireMaxLoad(maxLoad: number): void {
  if (maxLoad >= 0 && maxLoad <= 1) return;
  const advice =
    maxLoad >= 2 && maxLoad <= 100 ? `Did you mean ${plain(maxLoad)}%?` : 'Enter one, such as 90%.';
  refuse(`Max load: ${plain(maxLoad)} is not a share from 0 to 1. ${advice}`);
}
