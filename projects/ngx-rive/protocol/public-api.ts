// What the page and a worker say to each other, and how it crosses.

export {
  Channel,
  fromPlainError,
  Line,
  type Parcel,
  type Peer,
  type PlainError,
  toPlainError,
} from './channel';
export * from './messages';
export { CannotCross, idOf, pack, type Packed, unpack } from './packing';
export { receiveReports, sendReports } from './reports';
export * from './shared-object';
