export { buildCheck as default } from "../../tools/place/build-place.mjs";
