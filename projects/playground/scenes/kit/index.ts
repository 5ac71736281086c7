export * from './gauge';
export * from './layout';
export * from './motion';
export * from './shapes';
export * from './stars';
export * from './style';
