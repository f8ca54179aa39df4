// Written by "npm run sync".
export * from "@inv/protocol";
export * from "@inv/core";
export * from "@inv/is-boolean";
export * from "@inv/is-number";
export * from "@inv/is-string";
export * from "@inv/required";
export * from "@inv/tester";
export * from "@inv/allow-extra-properties";
export * from "@inv/array-of";
export * from "@inv/either";
export * from "@inv/lazy";
export * from "@inv/variant";
export * from "@inv/when";
export * from "@inv/with-message";
export * from "@inv/transform";
