import { Refusal } from '@raildeal/input';
import type { Highs, Model, ModelData } from 'highs';
import { sumOf } from '../../maths/numbers.js';
import type { Knapsack, Option, Tolls } from './knapsack.js';

type Frame = Omit<Knapsack<Option>, 'menus'>;

/** Money is rescaled so that its largest sum is this, where the solver's tolerances are as fine as a tie. */
const MONEY_RANGE = 1e4;
const MOST_NODES = 200_000;

let loading: Promise<Solver> | undefined;

/** HiGHS is 3.5 MB of WebAssembly, so it is loaded by the first calculation on a network. */
export function loadSolver(): Promise<Solver> {
  loading ??= import('highs')
    .then((module) => (module.default as unknown as () => Promise<Highs>)())
    .then(
      (highs) => new Solver(highs),
      (error: unknown) => {
        loading = undefined;
        throw error;
      },
    );
  return loading;
}

const scaleOf = (columns: Option[][]): number =>
  MONEY_RANGE /
  (sumOf(columns, (lane) => lane.reduce((most, { value }) => Math.max(most, Math.abs(value)), 0)) || 1);

/** A knapsack's linear and integer programs. The rows are the limits, the budget, and one for each lane. */
export class Solver {
  private readonly linear: Model;

  constructor(private readonly highs: Highs) {
    this.linear = highs.createModel();
    this.linear.options.set({ output_flag: false, presolve: 'off' });
  }

  /** The dual prices of the relaxation in which a lane may blend its options. */
  tolls(frame: Frame, columns: Option[][]): Tolls {
    const scale = scaleOf(columns);
    const program = this.programOf(frame, columns, scale);
    frame.work.steps += 30_000 + 400 * program.numCols;
    this.linear.passModel(program);
    this.linear.run();
    const { rowDual } = this.linear.getSolution();
    const toll = (row: number): number => (rowDual[row] > 0 ? rowDual[row] : 0);
    return { rows: frame.limits.map((_, row) => toll(row) / scale), spend: toll(frame.limits.length) };
  }

  /** The best choice among these options, which must hold one that fits. */
  choose<Item extends Option>(frame: Frame, columns: Item[][]): Item[] {
    const scale = scaleOf(columns);
    const options = columns.flat();
    const indices = options.map((_, column) => column);
    const { variableType, modelStatus } = this.highs.constants;
    const integrality = options.map(() => variableType.integer);
    return this.highs.withModel({ ...this.programOf(frame, columns, scale), integrality }, (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, mip_max_nodes: MOST_NODES });
      model.options.set({ mip_feasibility_tolerance: 1e-9, mip_allow_restart: false });
      const run = (): Item[] | undefined => {
        const isSolved = model.run().modelStatus === modelStatus.optimal;
        frame.work.steps +=
          5e6 + 1000 * (options.length + 5 * Number(model.info.get('simplex_iteration_count')));
        if (!isSolved) return undefined;
        const { colValue } = model.getSolution();
        return options.filter((_, column) => colValue[column] > 0.5);
      };
      const first = run();
      if (!first) {
        const message =
          'This network has too many near-equal reservations to settle exactly. Use fewer lanes or wagon types.';
        throw new Refusal('too-large', message, 'network.lanes');
      }
      // Each rank in turn is made least, with what came before it held.
      let chosen = first;
      const worth = (choice: Item[]): number => sumOf(choice, ({ value }) => value);
      let aim = (option: Option): number => option.value * scale;
      for (const rank of [0, 1]) {
        const slack = rank === 0 ? frame.tie * scale : 1e-9;
        model.addRow(sumOf(chosen, aim) - slack, Infinity, { indices, values: options.map(aim) });
        const size = options.reduce((most, { ranks }) => Math.max(most, Math.abs(ranks[rank])), 0) || 1;
        aim = ({ ranks }) => -ranks[rank] / size;
        model.changeColsCost({ kind: 'range', from: 0, to: options.length - 1 }, options.map(aim));
        model.setSolution({ colValue: options.map((option) => Number(chosen.includes(option))) });
        const next = run();
        if (next && worth(next) >= worth(first) - frame.tie) chosen = next;
      }
      return chosen;
    });
  }

  private programOf({ limits, budget }: Frame, columns: Option[][], scale: number): ModelData {
    const [starts, indices, values, colCost]: number[][] = [[0], [], [], []];
    const enter = (value: number, row: number): void => {
      if (Math.abs(value) < 1e-9) return;
      indices.push(row);
      values.push(value);
    };
    columns.forEach((options, lane) => {
      for (const { value, use, spend } of options) {
        use.forEach(enter);
        enter(spend * scale, limits.length);
        enter(1, limits.length + 1 + lane);
        starts.push(indices.length);
        colCost.push(value * scale);
      }
    });
    const ones = columns.map(() => 1);
    const [numCols, numRows] = [colCost.length, limits.length + 1 + ones.length];
    return {
      ...{ numCols, numRows, colCost },
      sense: this.highs.constants.objectiveSense.maximize,
      colLower: colCost.map(() => 0),
      colUpper: colCost.map(() => Infinity),
      rowLower: [...limits.map(() => -Infinity), -Infinity, ...ones],
      rowUpper: [...limits, (budget ?? Infinity) * scale, ...ones],
      matrix: { format: 'csc', numCols, numRows, starts, indices, values },
    };
  }
}
