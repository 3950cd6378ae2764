import type { Kind, Part } from '../catalog/part';
import type { OPTION_LISTS } from '../solver/questions/options';
import type { RankBy } from '../solver/rank-orders';

/** A number in the field's unit, or text as people type it: `"1,2 kNm"`. */
type Quantity = number | string;

/** `load`, `machine`, `shaft`, `hub`, `environment` and the rest: see docs/interface.md. A rulebook may add inputs, so they are checked when asked. */
export type Application = Readonly<Record<string, unknown>>;

interface Reader {
  /** Such as `es` or `en-GB`: the language of the answer, and how `"1,200"` is read. */
  locale?: string;
  /** The units of messages. Numbers stay metric. */
  units?: 'metric' | 'inch';
}

interface Filter {
  makers?: readonly string[];
  series?: readonly string[];
  kinds?: readonly Kind[];
}

/** A reference in the catalogue, or a whole part. */
type PartChoice = string | Part | Readonly<Record<string, unknown>>;

export interface CheckRequest extends Reader {
  application: Application;
  configuration: { part: PartChoice; [setting: string]: unknown };
}

export interface SelectRequest extends Reader {
  application: Application;
  rankBy?: RankBy;
  limit?: number;
  filter?: Filter;
  detail?: 'full';
}

export interface SummaryRequest extends Omit<SelectRequest, 'detail'> {
  /** The same candidates in the same order, with only what a list shows. */
  detail: 'summary';
}

export interface OptionsRequest extends Reader {
  application?: Application;
  filter?: Filter;
  /** The lists to work out; the others come empty. All by default. */
  lists?: readonly (typeof OPTION_LISTS)[number][];
}

export interface WhyNotRequest extends Reader {
  application: Application;
  part: PartChoice;
  filter?: Filter;
}

export interface ReplacementsRequest extends Reader {
  /** Any maker's reference, typed loosely, or a size such as `50x80`. */
  reference?: string;
  innerDiameter?: Quantity;
  outerDiameter?: Quantity;
  kind?: Kind;
  limit?: number;
}
