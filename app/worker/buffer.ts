// Stands in for node:buffer in the browser.
export { default as isUtf8 } from "isutf8";
