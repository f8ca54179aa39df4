import { shapes } from "./shapes.js";
import { web } from "./web.js";
import { metadata } from "./metadata.js";
import { warnings } from "./warnings.js";

export const AREAS = [shapes, web, metadata, warnings];
