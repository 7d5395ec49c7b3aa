export { openCheckpoint, type Checkpoint, type CheckpointOptions } from './checkpoint';
