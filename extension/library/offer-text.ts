import { nameOf } from '../../core/cart/paths';
import type { Catalog, Offer } from '../../core/library/offers';

/** What stands beside a part's name in the list. */
export function describeOffer({ cost, plan }: Offer, { budget, left }: Catalog): string {
  const price = `${cost} ${budget.label}`;
  if (plan.kind === 'present') return `${price} · $(check) ${plan.copy.isChanged ? 'added, and changed' : 'added'}`;
  if (plan.kind === 'blocked') return `${price} · $(circle-slash) ${nameOf(plan.path)} is another file`;
  const notes = [
    ...(plan.kind === 'include' && plan.copy.isChanged ? ['your changed copy'] : []),
    ...(cost > left ? [`$(warning) ${cost - left} over the limit`] : []),
  ];
  return [price, ...notes].join(' · ');
}

/** What the user is told after choosing a part. */
export function describeOutcome({ part: { name, fileName }, cost, plan }: Offer, { budget }: Catalog): string {
  switch (plan.kind) {
    case 'add':
      return `Added ${name} for ${cost} ${budget.label}.`;
    case 'include':
      return `Included the ${fileName} that was there${plan.copy.isChanged ? ', with your changes' : ''}.`;
    case 'blocked':
      return `Did not add ${name}: ${fileName} exists, and is not that part. Rename it first.`;
    case 'present': {
      const { place, isChanged } = plan.copy;
      if (!isChanged) return `The cart has ${name} already.`;
      return `Kept your own ${name} at ${nameOf(place.file)}:${place.line}. To get the library's, remove it first.`;
    }
  }
}
