export { humanSize, Meter, Progress, progressOn, type Terminal } from "@gitplumb/core/internal";
