export { de } from "./languages/de.js";
export { es } from "./languages/es.js";
export { fr } from "./languages/fr.js";
export { it } from "./languages/it.js";
export { ja } from "./languages/ja.js";
export { pt } from "./languages/pt.js";
export { ru } from "./languages/ru.js";
export { zh } from "./languages/zh.js";
