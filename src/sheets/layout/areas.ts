import type { Area } from '../description';

export function area(row: number, column: number, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}

export function cellOf(outer: Area, row: number, column: number): Area {
  return area(outer.row + row, outer.column + column);
}

export function columnOf(outer: Area, column: number): Area {
  return area(outer.row, outer.column + column, outer.rows);
}

export function rowOf(outer: Area, row: number): Area {
  return area(outer.row + row, outer.column, 1, outer.columns);
}

/** The first row below an area. */
export function below({ row, rows }: Area): number {
  return row + rows;
}

/** The smallest area around two. */
export function bounding(one: Area, other: Area): Area {
  const [row, column] = [Math.min(one.row, other.row), Math.min(one.column, other.column)];
  const right = Math.max(one.column + one.columns, other.column + other.columns);
  return area(row, column, Math.max(below(one), below(other)) - row, right - column);
}

export function overlap(one: Area, other: Area): boolean {
  const both = bounding(one, other);
  return both.rows < one.rows + other.rows && both.columns < one.columns + other.columns;
}
