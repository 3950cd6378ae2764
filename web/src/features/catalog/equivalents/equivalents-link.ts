import { queryString } from '../../../ui/client/api';

/** `exact` tells the parts with neither maker nor series from the list of every series. */
export function equivalentsLink({ maker, series }: { maker: string | null; series: string | null }): string {
  return `/catalogue/equivalents${queryString({ maker, series, exact: maker || series ? null : true })}`;
}
