// Where ../run puts what it builds.

import { fileURLToPath } from "node:url";

/** @param {string} path relative to the repository's target folder */
const built = (path) => fileURLToPath(new URL(`../../../target/${path}`, import.meta.url));

export const simulator = built("debug/vfd-sim");

/** @param {string} name */
export const rp2040Image = (name) => built(`firmware/thumbv6m-none-eabi/release/${name}`);

/** @param {string} name */
export const stm32Image = (name) => built(`firmware/thumbv7em-none-eabihf/release/${name}`);

/** @param {string} name */
export const recording = (name) => built(`firmware/${name}.vcd`);
