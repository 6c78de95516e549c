// An STM32F405 in QEMU, which logs writes to the GPIO ports in order but without their time.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

import { stm32Image } from "./paths.js";

/** The time given to each write: longer than any limit, so that only their order is judged. */
const WRITE_NS = 10e6;
const BSRR_WRITE = /^GPIO([A-I]): unimplemented device write \(size 4, offset 0x0*18, value (0x\w+)\)/;
const SYSTICK_CONTROL_WRITE = /systick write addr 0x0 data (0x\w+)/;
const [SYSTICK_ENABLE, SYSTICK_CORE_CLOCK] = [1, 4];

/**
 * The number of a pin in the edges that `runStm32` returns.
 * @param {string} port
 * @param {number} index
 */
export const pinOf = (port, index) => 16 * "ABCDEFGHI".indexOf(port) + index;

/**
 * Runs an image until it has made so many writes to its pins, or for a minute at most.
 * @param {string} name
 * @param {number} writes
 */
export async function runStm32(name, writes) {
  const board = ["-M", "netduinoplus2", "-display", "none", "-serial", "none", "-monitor", "none"];
  // Time counted in instructions makes every run the same.
  const options = ["-icount", "shift=6,sleep=off", "-d", "unimp,trace:systick_write", "-kernel", stm32Image(name)];
  const qemu = spawn("qemu-system-arm", [...board, ...options], { timeout: 60_000, killSignal: "SIGKILL" });
  /** @type {import("./trace.js").Edge[]} */
  const edges = [];
  /** @type {Set<number>} */
  const clockSources = new Set();
  let count = 0;
  let last = "";
  for await (last of createInterface({ input: qemu.stderr })) {
    const control = Number(SYSTICK_CONTROL_WRITE.exec(last)?.[1]);
    if (control & SYSTICK_ENABLE) clockSources.add(control & SYSTICK_CORE_CLOCK);
    const [, port, value] = BSRR_WRITE.exec(last) ?? [];
    if (!port) continue;
    count++;
    // The upper half of BSRR clears pins; the lower half sets them, and wins.
    for (let index = 0; index < 16; index++) {
      const bits = Number(value) >>> index;
      if (bits & 0x1_0001) edges.push({ ns: count * WRITE_NS, pin: pinOf(port, index), high: Boolean(bits & 1) });
    }
    if (count === writes) {
      qemu.kill("SIGKILL");
      // On an eighth of that clock the HAL's waits are short, unless the crystal is a multiple of 8 MHz.
      assert.deepEqual([...clockSources], [SYSTICK_CORE_CLOCK], "the delay has to count the core's clock");
      return edges;
    }
  }
  throw new Error(`${name} made only ${count} of ${writes} writes. QEMU last said: ${last}`);
}
