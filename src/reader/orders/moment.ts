export * from '../lists/moment';
