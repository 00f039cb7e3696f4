export { ApiError, type ApiErrorCode } from './api-error';
export { type Client, type ClientOptions, createClient } from './create-client';
export { listAll } from './list-all';
export { changeModel, type ModelChange, startModel } from './model-progress';
export type { paths } from './schema';
export type { Schemas } from './schemas';
export { resumeTurn, streamTurn, type TurnEvent, type TurnStream } from './stream-turn';
export { upload, type UploadForm, type UploadOptions, type UploadPath } from './upload';
export type { UploadProgress } from './upload-transport';
