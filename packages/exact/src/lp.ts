import type { Highs, Model } from 'highs';
import { adjacencyOf, type Adjacency } from './adjacency';
import type { Decisions, Duals } from './certificate';
import type { Cut, CutRow } from './cuts/cut';
import { FIXED, REMOVED, type Problem } from './problem';
import { degreeModel, runSimplex, type Outcome } from './highs';
import type { Scaling } from './scaling';
import { degreesToSubtract, SparseBuilder } from './sparse-rows';

interface Row {
  readonly cut: Cut;
  /** The nodes whose degree equations were subtracted to make the row sparse. */
  readonly subtracted: readonly number[];
  readonly entries: number;
  /** Solves in a row for which it had no dual weight. */
  idle: number;
  status: number;
}

/** A basis that outlasts changes to the rows and columns. */
export interface SavedBasis {
  readonly columns: Int32Array;
  readonly columnStatus: Uint8Array;
  readonly degreeStatus: Uint8Array;
  readonly binding: readonly Cut[];
}

const [AT_LOWER, BASIC] = [0, 1];
/** What a row and a start of the solver cost, for counting work. */
const ENTRIES_PER_LINE = 10;
const ITERATIONS_PER_START = 30;
/** The solver cannot be left, so it runs for about a third of a second at a time. */
const WORK_BETWEEN_PAUSES = 5e7;

/** A persistent HiGHS model: a column for some of the edges, a row for each node and each cut. */
export class Lp {
  /** The edge of each column. Replaced, never changed. */
  columns = new Int32Array(0);
  /** By column, from the last solve. */
  x: Float64Array = new Float64Array(0);
  value = -Infinity;
  /** Simplex work so far, in iterations times the size of the model. */
  work = 0;
  private created: Model | undefined;
  private readonly columnOf: Int32Array;
  /** HiGHS tells its basis only straight after a solve, so it is kept here: by edge and by node. */
  private readonly edgeStatus: Uint8Array;
  private degreeStatus: Uint8Array;
  private adjacency: Adjacency;
  private rows: Row[] = [];
  private rowDuals: Float64Array = new Float64Array(0);
  private decisions: Decisions = new Map();

  constructor(
    private readonly highs: Highs,
    private readonly problem: Problem,
    private readonly row: CutRow,
    readonly scaling: Scaling,
  ) {
    this.columnOf = new Int32Array(problem.lengths.length).fill(-1);
    this.edgeStatus = new Uint8Array(problem.lengths.length);
    this.degreeStatus = new Uint8Array(problem.nodeCount).fill(BASIC);
    this.adjacency = adjacencyOf(problem, []);
  }

  /** Made on first use, so that all of the solver's memory is taken during the search. */
  private get model(): Model {
    return (this.created ??= degreeModel(this.highs, this.problem.nodeCount));
  }

  dispose(): void {
    this.created?.dispose();
  }

  get cuts(): Cut[] {
    return this.rows.map(({ cut }) => cut);
  }

  /** By size and not by the clock, since a pause changes the pivots that follow it. */
  get iterationsBetweenPauses(): number {
    return Math.max(
      ITERATIONS_PER_START,
      Math.min(1000, Math.ceil(WORK_BETWEEN_PAUSES / this.size)),
    );
  }

  private get size(): number {
    const lines = this.problem.nodeCount + this.rows.length;
    return this.rows.reduce((sum, row) => sum + row.entries, ENTRIES_PER_LINE * lines);
  }

  has(edge: number): boolean {
    return this.columnOf[edge] >= 0;
  }

  addColumns(wanted: Iterable<number>): void {
    const { problem, row } = this;
    const edges = Int32Array.from(new Set(wanted)).filter((edge) => !this.has(edge));
    if (edges.length === 0) return;
    for (const edge of edges) this.edgeStatus[edge] = AT_LOWER;
    const first = this.columns.length;
    this.setColumns(Int32Array.from([...this.columns, ...edges]));
    const added = adjacencyOf(problem, edges);
    const entries = Array.from(edges, (e) => [problem.ends[2 * e], 1, problem.ends[2 * e + 1], 1]);
    this.rows.forEach(({ cut, subtracted }, index) => {
      row.load(cut, added);
      row.subtractDegrees(subtracted, added);
      for (const edge of row.edges.subarray(0, row.size)) {
        const coefficient = row.coefficients[edge];
        if (coefficient === 0) continue;
        entries[this.columnOf[edge] - first].push(problem.nodeCount + index, coefficient);
      }
    });
    const matrix = new SparseBuilder();
    for (const column of entries) {
      for (let at = 0; at < column.length; at += 2) matrix.add(column[at], column[at + 1]);
      matrix.endLine();
    }
    this.model.addCols({
      cost: Float64Array.from(edges, (edge) => this.scaling.cost(edge)),
      ...this.limits(edges),
      matrix: matrix.build('csc', problem.nodeCount + this.rows.length),
    });
  }

  /** Deletes the unwanted columns that are not in the basis. */
  dropColumns(isUnwanted: (edge: number) => boolean): void {
    const mask = this.columns.map((e) => Number(this.edgeStatus[e] !== BASIC && isUnwanted(e)));
    if (!mask.includes(1)) return;
    this.model.deleteCols({ kind: 'mask', mask });
    this.x = this.x.filter((_, column) => !mask[column]);
    this.setColumns(this.columns.filter((_, column) => !mask[column]));
  }

  addCuts(cuts: readonly Cut[]): void {
    if (cuts.length === 0) return;
    const { row, adjacency } = this;
    const matrix = new SparseBuilder();
    const lower = Float64Array.from(cuts, (cut) => {
      const subtracted = degreesToSubtract(cut, adjacency);
      row.load(cut, adjacency);
      row.subtractDegrees(subtracted, adjacency);
      for (const edge of row.edges.subarray(0, row.size)) {
        if (row.coefficients[edge] !== 0) matrix.add(this.columnOf[edge], row.coefficients[edge]);
      }
      this.rows.push({ cut, subtracted, entries: matrix.endLine(), idle: 0, status: BASIC });
      return cut.rightSide - 2 * subtracted.length;
    });
    const upper = lower.map(() => this.highs.infinity);
    this.model.addRows({ lower, upper, matrix: matrix.build('csr', this.columns.length) });
  }

  /** Deletes and returns the slack cuts that have been idle for more than `patience` solves. */
  dropIdleCuts(patience: number): Cut[] {
    const isIdle = ({ status, idle }: Row): boolean => status === BASIC && idle > patience;
    const dropped = this.rows.filter(isIdle).map(({ cut }) => cut);
    if (dropped.length === 0) return [];
    const mask = new Int32Array(this.problem.nodeCount + this.rows.length);
    mask.set(this.rows.map(isIdle).map(Number), this.problem.nodeCount);
    this.model.deleteRows({ kind: 'mask', mask });
    this.rows = this.rows.filter((row) => !isIdle(row));
    return dropped;
  }

  /** Sets every column's limits from the problem's status and these decisions. */
  decide(decisions: Decisions): void {
    this.decisions = decisions;
    this.addColumns([...decisions.keys()].filter((edge) => decisions.get(edge)));
    if (this.columns.length === 0) return;
    const { lower, upper } = this.limits(this.columns);
    this.model.changeColsBounds({ kind: 'range', from: 0, to: lower.length - 1 }, lower, upper);
  }

  solve(iterations: number): Outcome {
    const outcome = this.run(iterations);
    if (outcome === 'failed' || outcome === 'infeasible') return outcome;
    const { colValue, rowDual } = this.model.getSolution();
    [this.x, this.rowDuals] = [colValue, rowDual];
    this.value = this.scaling.length(this.model.getObjectiveValue());
    const { nodeCount } = this.problem;
    const { colStatus, rowStatus } = this.model.getBasis();
    this.columns.forEach((edge, column) => (this.edgeStatus[edge] = colStatus[column]));
    this.degreeStatus = new Uint8Array(rowStatus.subarray(0, nodeCount));
    this.rows.forEach((row, index) => {
      row.status = rowStatus[nodeCount + index];
      row.idle = rowDual[nodeCount + index] > 1e-9 ? 0 : row.idle + 1;
    });
    return outcome;
  }

  /** Estimates the value with a free edge forbidden and taken. It proves nothing. */
  probe(edge: number, iterations: number): number[] {
    const { model } = this;
    return [0, 1].map((value) => {
      model.changeColBounds(this.columnOf[edge], value, value);
      const outcome = this.run(iterations);
      const estimate = this.scaling.length(model.getObjectiveValue());
      model.changeColBounds(this.columnOf[edge], 0, 1);
      this.installBasis();
      return outcome === 'infeasible' ? Infinity : estimate;
    });
  }

  duals(): Duals {
    return this.scaling.unscale(this.multipliers(this.rowDuals));
  }

  /** The solver's reason for calling the LP infeasible, if it has one. */
  ray(): Duals | undefined {
    const values = this.model.raw.getDualRay().value?.values;
    return values && this.multipliers(values);
  }

  saveBasis(): SavedBasis {
    const { columns, degreeStatus } = this;
    const columnStatus = new Uint8Array(columns.map((edge) => this.edgeStatus[edge]));
    const binding = this.rows.filter(({ status }) => status !== BASIC).map(({ cut }) => cut);
    return { columns, columnStatus, degreeStatus, binding };
  }

  /** Makes the LP's cuts those of a saved basis, and returns the ones that had to go. */
  restoreBasis({ columns, columnStatus, degreeStatus, binding }: SavedBasis): Cut[] {
    const needed = new Map(binding.map((cut) => [cut.key, cut]));
    for (const row of this.rows) {
      [row.idle, row.status] = needed.delete(row.cut.key) ? [0, AT_LOWER] : [Infinity, BASIC];
    }
    const dropped = this.dropIdleCuts(0);
    this.addColumns(columns.filter((_, column) => columnStatus[column] !== AT_LOWER));
    this.addCuts([...needed.values()]);
    for (const row of this.rows) row.status = AT_LOWER;
    for (const edge of this.columns) this.edgeStatus[edge] = AT_LOWER;
    columns.forEach((edge, column) => (this.edgeStatus[edge] = columnStatus[column]));
    this.degreeStatus = degreeStatus;
    this.installBasis();
    return dropped;
  }

  private installBasis(): void {
    const { nodeCount } = this.problem;
    const rowStatus = new Int32Array(nodeCount + this.rows.length);
    rowStatus.set(this.degreeStatus);
    this.rows.forEach(({ status }, index) => (rowStatus[nodeCount + index] = status));
    this.model.raw.setBasis({ colStatus: this.columns.map((e) => this.edgeStatus[e]), rowStatus });
  }

  private run(limit: number): Outcome {
    const { outcome, iterations } = runSimplex(this.highs, this.model, limit);
    this.work += (iterations + ITERATIONS_PER_START) * this.size;
    return outcome;
  }

  /** Multipliers of the rows as the solver has them, restated for the cuts as they are defined. */
  private multipliers(byRow: Float64Array): Duals {
    const finite = (value: number): number => (Math.abs(value) < 1e30 ? value : 0);
    const { nodeCount } = this.problem;
    const nodes = new Float64Array(nodeCount).map((_, node) => finite(byRow[node]));
    const cuts: Cut[] = [];
    const weights: number[] = [];
    this.rows.forEach(({ cut, subtracted }, index) => {
      const weight = finite(byRow[nodeCount + index]);
      if (weight <= 0) return;
      cuts.push(cut);
      weights.push(weight);
      for (const node of subtracted) nodes[node] -= weight;
    });
    return { nodes, cuts, weights };
  }

  private limits(edges: Int32Array): { lower: Float64Array; upper: Float64Array } {
    const { status } = this.problem;
    const lower = new Float64Array(edges.length);
    const upper = new Float64Array(edges.length);
    edges.forEach((edge, index) => {
      const decision = this.decisions.get(edge);
      lower[index] = Number(decision ?? status[edge] === FIXED);
      upper[index] = Number(decision ?? status[edge] !== REMOVED);
    });
    return { lower, upper };
  }

  private setColumns(columns: Int32Array<ArrayBuffer>): void {
    for (const edge of this.columns) this.columnOf[edge] = -1;
    columns.forEach((edge, column) => (this.columnOf[edge] = column));
    this.columns = columns;
    this.adjacency = adjacencyOf(this.problem, columns);
  }
}
