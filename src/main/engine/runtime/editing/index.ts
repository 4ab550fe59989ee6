// What an editor asks of a text besides its errors. A server and an exported parser both call these.
export { complete, type Completion } from './complete';
export { endsTooEarly } from './incomplete';
export { COMMENT, findComments, type Piece, piecesOf, scanPieces } from './pieces';
