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
