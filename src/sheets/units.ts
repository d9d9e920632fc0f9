export * from '../results/units';
