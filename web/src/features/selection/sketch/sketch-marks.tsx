import { createContext, type ReactElement, type ReactNode, use } from 'react';
import type { SetSymbol } from '../../../../../src/rules/language/symbol-notation';
import { useReader } from '../../../ui/client/preferences';
import { impliedUnit, isBare, shownText } from '../../../ui/words/quantity-text';
import { inputId } from '../inquiry/inquiry';
import { statedLoads } from '../inquiry/machine-choice';
import { useWorkbench } from '../inquiry/workbench-context';
import type { Load, LoadName } from './acting-loads';
import { angleOf, arc, head, line, type Point, polar } from './sketch-paths';
import { setSymbol, symbolOf } from './sketch-symbols';
import classes from './sketch.module.css';
import { useFocusedInput } from './useFocusedInput';

const LONGEST_FIGURE = 11;

/** The loads to draw, as the server has worked them out. */
export const DrawnLoads = createContext<{ steps: readonly Load[]; current: boolean }>({ steps: [], current: true });

export interface Place {
  at: Point;
  anchor?: 'start' | 'middle' | 'end';
  /** Reads upward, along an upright dimension. */
  upright?: boolean;
  /** The figure goes under the symbol. */
  stacked?: boolean;
}

/** A line with a head at its end or, for a dimension, at both. */
export interface Arrow {
  shaft: string;
  ends: [tip: Point, angle: number][];
}

export function straight(from: Point, to: Point): Arrow {
  const angle = angleOf(from, to);
  return { shaft: line(from, polar(to, -4, angle)), ends: [[to, angle]] };
}

export function curved(centre: Point, radius: number, from: number, to: number): Arrow {
  const turn = Math.sign(to - from);
  const tip = polar(centre, radius, to);
  const behind = (length: number): number => to - (turn * length * 180) / Math.PI / radius;
  return { shaft: arc(centre, radius, from, behind(4)), ends: [[tip, angleOf(polar(centre, radius, behind(9)), tip)]] };
}

export function bothWays(there: Arrow, back: Arrow): Arrow {
  return { shaft: there.shaft, ends: [...there.ends, ...back.ends] };
}

export function between(from: Point, to: Point): Arrow {
  return bothWays(straight(from, to), straight(to, from));
}

function Arrows({ arrows, size }: { arrows: Arrow[]; size: number }): ReactElement {
  return (
    <>
      <path className={classes.stem} d={arrows.map(({ shaft }) => shaft).join('')} />
      <path d={arrows.flatMap(({ ends }) => ends.map(([tip, angle]) => head(tip, angle, size))).join('')} />
    </>
  );
}

function Label({ symbol, figure, place }: { symbol: SetSymbol; figure: string; place: Place }): ReactElement {
  const { at, anchor = 'middle', upright, stacked } = place;
  const drop = symbol.index ? 3 : 0;
  return (
    <text textAnchor={anchor} transform={`translate(${at.join(' ')}) rotate(${upright ? -90 : 0})`}>
      <tspan className={classes.letter}>{symbol.letter}</tspan>
      <tspan className={classes.index} dy={drop}>
        {symbol.index}
      </tspan>
      {figure && (
        <tspan x={stacked ? 0 : undefined} dy={(stacked ? 16 : 0) - drop}>
          {stacked ? figure : ` ${figure}`}
        </tspan>
      )}
    </text>
  );
}

interface DimensionProps {
  name: string;
  arrows?: Arrow[];
  /** Thin lines that carry the dimension out from what it measures. */
  leaders?: string;
  label: Place;
  children?: ReactNode;
}

/** An input on the sketch, with what was typed. It lights up while its field has the focus, and a click leads there. */
export function Dimension({ name, arrows = [], leaders, label, children }: DimensionProps): ReactElement | null {
  const { inquiry, vocabulary, errors, reveal } = useWorkbench();
  const reader = useReader();
  const focused = useFocusedInput() === inputId(name);
  const field = vocabulary.fields.find((each) => each.name === name);
  if (!field) return null;

  const unit = field.unit ?? '1';
  const typed = shownText(inquiry.get(name) ?? '', unit, reader);
  // As on any drawing, a length goes without its unit.
  const suffix = unit === 'mm' || typed === '' || !isBare(typed) ? '' : impliedUnit(unit, reader);
  const figure = typed.length > LONGEST_FIGURE ? '…' : [typed, suffix].join(suffix === '°' ? '' : ' ').trim();
  return (
    <g
      className={classes.dimension}
      data-input={name}
      data-focused={focused || undefined}
      data-wrong={(typed !== '' && Boolean(errors[name])) || undefined}
      onClick={() => reveal(name)}
    >
      <path className={classes.leader} d={leaders} />
      <Arrows arrows={arrows} size={8} />
      {children}
      <Label symbol={symbolOf(name)} figure={figure} place={label} />
    </g>
  );
}

interface LoadProps {
  name: LoadName;
  /** The inputs that state this load outright. While one is asked or has the focus, a blank arrow stands for it. */
  inputs: string[];
  arrows: Arrow[];
  label: Place;
}

export function Load({ name, inputs, arrows, label }: LoadProps): ReactElement | null {
  const { steps, current } = use(DrawnLoads);
  const focus = useFocusedInput();
  const focused = inputs.some((input) => inputId(input) === focus);
  const step = steps.find((each) => each.name === name);
  const asked = statedLoads(useWorkbench().inquiry).some((input) => inputs.includes(input));
  if (!step && !focused && !asked) return null;
  return (
    <g
      className={classes.load}
      data-load={name}
      data-focused={focused || undefined}
      data-blank={!step || undefined}
      data-faded={(step && !current) || undefined}
    >
      <Arrows arrows={arrows} size={11} />
      <Label symbol={step ? setSymbol(step.symbol) : symbolOf(inputs[0])} figure={step?.shown ?? ''} place={label} />
    </g>
  );
}
